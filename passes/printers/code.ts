/** Fills in the template of a CODE statement (§E.1). */
import type { CodeText } from '../languages/declarations.ts';

/** One instruction a line, except where a semicolon might be inside a comment or quotes. */
export function templateLines({ template }: CodeText): string[] {
  const split = (line: string): string[] =>
    /["'|]|\/\*|^\s*[#*]/.test(line) ? [line] : line.split(';');
  return template
    .split('\n')
    .flatMap(split)
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

/** A hole in a template, with the letter that modifies it and any offset written after it. */
const hole = /%%|%([ac]?)(\d)(\+\d+\b)?/g;
const takesAddress = /\b(lea|pea|jmp|jsr)(\.?l)?\s+$/i;

/** `places` are the operands, as the assembler would read each of them. */
function filledLine(line: string, { operands }: CodeText, places: readonly string[]): string {
  function fill(whole: string, modifier: string, digit: string, offset = '', at = 0): string {
    if (whole === '%%') return '%';
    const [place = '', before] = [places[Number(digit)], line.slice(0, at)];
    const isPointer = place.startsWith('%a') && operands[Number(digit)].constraint.includes('p');
    if (isPointer && (modifier === 'a' || takesAddress.test(before))) {
      return `${offset.slice(1)}(${place})`;
    }
    if (modifier === 'c' && place.startsWith('#')) return place.slice(1) + offset;
    if (modifier) return whole;
    // `4+%1` and `%1+4` must both work, whether or not the address is in a register.
    const [, displacement = '0', base] = /^(-?\d+)?(\(.*\))$/.exec(place) ?? [];
    const isOffset = base && (offset || before.endsWith('+'));
    return isOffset ? displacement + offset + base : place + offset;
  }
  return line.replace(hole, fill);
}

export const filledTemplate = (text: CodeText, places: readonly string[]): string[] =>
  templateLines(text).map((line) => filledLine(line, text, places));
