/** Puts the operands of a CODE statement where its constraints want them (Appendix E). */
import { allRegisters, isMemory } from '../../passes/analysis/machine-operands.ts';
import type { Context } from '../../passes/framework/context.ts';
import type { Instruction, Operand } from '../../passes/languages/flow.ts';
import type { CodeOperand, Location, Memory } from '../../passes/languages/m68k-fields.ts';
import { type Choice, chooseAlternative } from '../../passes/procedures/code-constraints.ts';
import { mustBeInMemory, registerNamed } from '../../passes/procedures/code-operands.ts';
import type { Selection } from './selection.ts';

type Assembly = Extract<Instruction, { kind: 'Assembly' }>;

/** The words that belong to each operand: an address, a value, or the temporaries for a result. */
function wordsOf({ text, operands, results }: Assembly): Operand[][] {
  const [given, taken] = [[...operands], [...results]];
  return text.operands.map((operand) => {
    if (mustBeInMemory(operand)) return given.splice(0, 1);
    return (operand.output ? taken : given).splice(0, operand.type.bits === 64 ? 2 : 1);
  });
}

/** LOCATION of static data is a constant, though it arrives by way of a temporary. */
function asConstant(word: Operand, { instructions }: Selection): Operand {
  const setter = instructions.findLast((step) => 'to' in step && step.to === word);
  const from = setter?.kind === 'Move' ? setter.from : undefined;
  if (typeof from !== 'object' || from.mode !== 'symbol') return word;
  return { space: 'static', name: from.symbol, offset: from.offset };
}

/** A template that may push or pop would spoil an address that counts from the stack pointer. */
const movesStack = /\b(sp|a7|pea|link|bsr|jsr)/i;

/** `<` and `>` ask for an address that steps, so they get a register of their own to step. */
function inMemory(address: Operand, letters: string, bytes: number, out: Selection): Memory {
  if (/[moQU]/.test(letters) || !/[<>]/.test(letters)) {
    return /Q/.test(letters) ? out.at(out.copy(out.value(address))) : out.at(address);
  }
  const step = letters.includes('>') ? 'after' : 'before';
  const base = out.compute('add', 4, out.value(address), step === 'before' ? bytes : 0);
  return { mode: 'memory', offset: 0, base, step };
}

function copy(
  words: readonly Location[],
  place: Location,
  bytes: number,
  inward: boolean,
  out: Selection,
): void {
  words.forEach((word, i) => {
    const part = isMemory(place) ? { ...place, offset: place.offset + 4 * i } : place;
    const size = isMemory(place) && bytes === 1 ? 1 : 4;
    if (inward) out.move(word, part, size);
    else out.move(part, word, size);
  });
}

export function selectCode(node: Assembly, out: Selection, context: Context): void {
  const { text, span } = node;
  const alternative = chooseAlternative(text);
  if (!alternative) throw new Error('check-code let through constraints that cannot be met');
  const words = wordsOf(node);

  function immediate(i: number): Location {
    const { constant, constraint } = text.operands[i];
    const word = typeof constant === 'number' ? constant : asConstant(words[i][0], out);
    if (typeof word === 'string' || (typeof word === 'object' && word.space !== 'static')) {
      const message = `the constraint "${constraint}" needs a constant, but this address varies`;
      context.error(span, message, { section: 'E.2' });
    }
    return out.value(word);
  }

  /** Where each operand's value is, for copying; and the same place as the template names it. */
  const homes: Location[] = [];
  const placed: CodeOperand[] = [];
  function place(choice: Choice, i: number, bytes: number): [Location, CodeOperand] {
    const letters = alternative?.letters[i] ?? '';
    if (typeof choice === 'number') return [homes[choice], { ...placed[choice], early: false }];
    if (choice === 'immediate') return [0, { location: immediate(i) }];
    if (choice === 'memory') {
      const own: Operand = { space: 'frame', name: out.fresh('operand'), offset: 0 };
      const address = mustBeInMemory(text.operands[i]) ? words[i][0] : own;
      if (address === own) out.slots.push({ name: own.name, size: Math.max(4, bytes) });
      const isSteady = !movesStack.test(text.template) || /[<>]/.test(letters);
      const location = inMemory(address, isSteady ? letters : 'Q', bytes, out);
      return [out.at(address), { location }];
    }
    const register = out.fresh('operand');
    return [register, { location: register, needs: choice, early: letters.includes('&') }];
  }

  const travels = (i: number): boolean =>
    alternative.choices[i] !== 'immediate' && !mustBeInMemory(text.operands[i]);
  const transfer = (i: number, inward: boolean): void =>
    copy(
      words[i].map((word) => out.value(word)),
      homes[i],
      text.operands[i].type.bits / 8,
      inward,
      out,
    );
  text.operands.forEach(({ output, type }, i) => {
    [homes[i], placed[i]] = place(alternative.choices[i], i, type.bits / 8);
    if (!output && travels(i)) transfer(i, true);
  });
  const destroys = text.clobbers.map(registerNamed).filter((name) => allRegisters.includes(name));
  out.instructions.push({ kind: 'Code', span, text, operands: placed, destroys });
  text.operands.forEach(({ output }, i) => {
    if (output && travels(i)) transfer(i, false);
  });
}
