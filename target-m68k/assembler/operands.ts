/** Parses an operand, in Motorola's style, `8(%a0,%d1.w)`, or in MIT's, `%a0@(8,%d1:w)`. */
import { fits } from '../elf/relocations.ts';
import { refuse } from './errors.ts';
import { parseExpression } from './expressions.ts';
import type { Expression } from './model.ts';
import { splitOperands } from './statements.ts';
import type { Symbols } from './symbols.ts';

export type Mode =
  | 'data'
  | 'address'
  | 'indirect'
  | 'postincrement'
  | 'predecrement'
  | 'displaced'
  | 'indexed'
  | 'short'
  | 'long'
  | 'pcDisplaced'
  | 'pcIndexed'
  | 'immediate'
  | 'list'
  | 'sr'
  | 'ccr'
  | 'usp';

export interface Operand {
  readonly mode: Mode;
  /** From 0 to 7. */
  readonly register: number;
  /** The address, displacement or immediate; or a list's mask, with %d0 in bit 0. */
  readonly value: Expression;
  /** The upper byte of an indexed mode's extension word. */
  readonly index?: number;
  /** Set on an address of no stated size, so that the assembler may choose how to reach it. */
  readonly flexible?: boolean;
}

interface Scope {
  readonly symbols: Symbols;
  /** Names such as `a0` that the text declares as symbols, so that only `%a0` is the register. */
  readonly shadowed: ReadonlySet<string>;
}

const A0 = 8;
const PC = 16;
const REGISTERS = 'd0 d1 d2 d3 d4 d5 d6 d7 a0 a1 a2 a3 a4 a5 a6 a7 pc'.split(' ');
const NUMBERS = new Map(REGISTERS.map((name, n) => [name, n])).set('fp', 14).set('sp', 15);
const SPECIAL_REGISTERS = ['sr', 'ccr', 'usp'] as const;

export function looksLikeRegister(name: string): boolean {
  return /^([ad][0-7]|[sf]p|pc|sr|ccr|usp)$/i.test(name);
}

export function needs68020(what: string): never {
  return refuse(`${what} needs a 68020 or later: the 68000 does not have it`);
}

function registerName(text: string, { shadowed }: Scope): string {
  if (text[0] === '%') return text.slice(1).toLowerCase();
  return shadowed.has(text) ? '' : text.toLowerCase();
}

function registerNumber(text: string, scope: Scope): number | undefined {
  return NUMBERS.get(registerName(text, scope));
}

function operand(mode: Mode, register = 0, value: Expression = 0n): Operand {
  return { mode, register: register & 7, value };
}

/** Splits off a size such as `.w` or `:l`. */
function splitSize(text: string): [string, string] {
  return /.[.:][bwl]$/i.test(text) ? [text.slice(0, -2), text.slice(-1).toLowerCase()] : [text, ''];
}

function parseList(text: string, scope: Scope): Operand | undefined {
  let mask = 0;
  for (const range of text.split('/')) {
    const ends = range.split('-').map((end) => registerNumber(end.trim(), scope) ?? PC);
    if (ends.length > 2 || ends.includes(PC)) return undefined;
    const [first, last = first] = ends;
    if (last < first) refuse(`the registers '${range}' are in the wrong order`);
    mask |= (2 << last) - (1 << first);
  }
  return operand('list', 0, BigInt(mask));
}

function parseIndex(text: string, scope: Scope): number | undefined {
  const [, name = '', size = 'l', scale = '1'] =
    /^(%?\w+)(?:[.:]([wl]))?(?:\s*[*:]\s*(\d+))?$/i.exec(text) ?? [];
  const register = registerNumber(name, scope);
  if (register === undefined || register === PC) return undefined;
  if (scale !== '1') needs68020('a scaled index');
  return (register << 4) | (size.toLowerCase() === 'l' ? 8 : 0);
}

/** An operand made of a base register and `parts`: a displacement, an index, both or neither. */
function based(base: number, parts: readonly string[], scope: Scope): Operand {
  if (base < A0) needs68020('a data register as a base');
  const index = parseIndex(parts.at(-1) ?? '', scope);
  const displacements = index === undefined ? parts : parts.slice(0, -1);
  if (displacements.length > 1) refuse(`'${displacements[1]}' cannot be an index register`);
  const [text, size] = splitSize(displacements[0] ?? '0');
  if (size === 'l' || (size === 'w' && index !== undefined)) needs68020('so wide a displacement');
  const value = parseExpression(text, scope.symbols);
  if (index !== undefined) {
    return { ...operand(base === PC ? 'pcIndexed' : 'indexed', base, value), index };
  }
  if (base === PC) return operand('pcDisplaced', 0, value);
  return operand(value === 0n && !size ? 'indirect' : 'displaced', base, value);
}

function stepping(mode: Mode, register: number): Operand {
  if (register < A0 || register === PC) refuse('only an address register can be stepped');
  return operand(mode, register);
}

function parseMit(text: string, scope: Scope): Operand | undefined {
  const [, name = '', tail] = /^(%?\w+)@(|[+-]|\(.*\))$/.exec(text) ?? [];
  const base = registerNumber(name, scope);
  if (base === undefined) return undefined;
  if (tail.length === 1) return stepping(tail === '+' ? 'postincrement' : 'predecrement', base);
  if (tail.includes(')@')) needs68020('memory indirect addressing');
  return based(base, splitOperands(tail.slice(1, -1)), scope);
}

/** The position of the bracket that the last one closes. */
function lastOpening(text: string): number {
  let depth = 0;
  for (let position = text.lastIndexOf(')'); position >= 0; position--) {
    if (text[position] === ')') depth++;
    if (text[position] === '(' && --depth === 0) return position;
  }
  return -1;
}

function parseMotorola(text: string, scope: Scope): Operand | undefined {
  const increments = /\)\s*\+$/.test(text);
  const opening = increments || text.endsWith(')') ? lastOpening(text) : -1;
  if (opening < 0) return undefined;
  if (text[opening + 1] === '[') needs68020('memory indirect addressing');
  const before = text.slice(0, opening).trim();
  const inside = splitOperands(text.slice(opening + 1, text.lastIndexOf(')')));
  const numbers = inside.map((part) => registerNumber(part, scope));
  const base = numbers.find((n) => n !== undefined && n >= A0) ?? numbers.at(-1);
  if (base === undefined) return undefined;
  const others = inside.toSpliced(numbers.indexOf(base), 1);
  if (increments) return before || others.length > 0 ? undefined : stepping('postincrement', base);
  if (before === '-' && others.length === 0) return stepping('predecrement', base);
  return based(base, before ? [before, ...others] : others, scope);
}

function parseAbsolute(whole: string, scope: Scope): Operand {
  if (/^%fp([0-7]|[cs]r|iar)/i.test(whole)) refuse(`'${whole}' is a register of the 68881`);
  if (/^%\w+$/.test(whole)) refuse(`'${whole}' is not a register that can be used here`);
  const [text, size] = splitSize(whole);
  const value = parseExpression(text, scope.symbols);
  if (size === 'b') refuse('an address cannot be a byte');
  if (size) return operand(size === 'w' ? 'short' : 'long', 0, value);
  const isShort = typeof value === 'bigint' && fits(Number(value), 2, true);
  return { ...operand(isShort ? 'short' : 'long', 0, value), flexible: true };
}

export function parseOperand(text: string, scope: Scope): Operand {
  if (text[0] === '#' || text[0] === '&') {
    return operand('immediate', 0, parseExpression(text.slice(1), scope.symbols));
  }
  const name = registerName(text, scope);
  const register = NUMBERS.get(name) ?? PC;
  if (register !== PC) return operand(register < A0 ? 'data' : 'address', register);
  const special = SPECIAL_REGISTERS.find((candidate) => candidate === name);
  if (special) return operand(special);
  return (
    parseMit(text, scope) ??
    parseMotorola(text, scope) ??
    parseList(text, scope) ??
    parseAbsolute(text, scope)
  );
}
