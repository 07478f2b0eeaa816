/** Chooses how to meet the constraints of a CODE statement (§E.2). */
import type { CodeText } from '../../passes/languages/declarations.ts';
import type { Operand } from '../../passes/languages/flow.ts';
import { mustBeInMemory } from '../../passes/procedures/code-operands.ts';

/** Where an operand goes. A number is the output whose place it shares. */
export type Choice = 'immediate' | 'data' | 'address' | 'register' | 'pointer' | 'memory' | number;

const within =
  (least: number, most: number) =>
  (value: number): boolean =>
    value >= least && value <= most;

/** The constants that each letter allows, as GCC defines them for the 68000. */
const ranges: Readonly<Record<string, (value: number) => boolean>> = {
  I: within(1, 8),
  J: within(-0x8000, 0x7fff),
  K: (value) => !within(-128, 127)(value),
  L: within(-8, -1),
  M: (value) => !within(-256, 255)(value),
  N: within(24, 31),
  O: within(16, 16),
  P: within(8, 15),
  R: within(0, 15),
};

function allowsConstant(letters: string, value: Operand | undefined): boolean {
  if (typeof value === 'object') return value.space === 'static' && /[isgXST]/.test(letters);
  if (typeof value !== 'number') return false;
  return /[inEFGHgX]/.test(letters) || [...letters].some((letter) => ranges[letter]?.(value));
}

/** The cheapest choice for one operand in one alternative, with the copies that it costs. */
function choose(
  letters: string,
  operand: CodeText['operands'][number],
  value: Operand | undefined,
): [Choice, number] | undefined {
  const isWord = operand.type.bits <= 32;
  const digit = /\d/.exec(letters)?.[0];
  const load = typeof value === 'string' || operand.output ? 0 : 1;
  if (mustBeInMemory(operand)) return ['memory', 0];
  if (isWord && allowsConstant(letters, value)) return ['immediate', 0];
  if (digit) return [Number(digit), load];
  if (isWord && /[dgX]/.test(letters) && !/a/.test(letters)) return ['data', load];
  if (isWord && /r|a.*d|d.*a/.test(letters))
    return [operand.type.bits === 8 ? 'data' : 'register', load];
  if (isWord && /a/.test(letters)) return ['address', load];
  if (isWord && /p/.test(letters)) return ['pointer', load];
  return /[moV<>QUgX]/.test(letters) ? ['memory', 2] : undefined;
}

/** Of the alternatives that can be met, the first of those that need the least copying. */
export function chooseAlternative(
  { operands }: CodeText,
  values: readonly (Operand | undefined)[],
): { choices: Choice[]; letters: string[] } | undefined {
  const count = Math.max(1, ...operands.map(({ constraint }) => constraint.split(',').length));
  const costed = Array.from({ length: count }, (_, n) => {
    const letters = operands.map(({ constraint }) =>
      (constraint.split(',')[n] ?? '').replace(/#.*/, ''),
    );
    const chosen = operands.map((operand, i) => choose(letters[i], operand, values[i]));
    const marks = (mark: string): number => letters.join('').split(mark).length - 1;
    const copies = chosen.reduce((sum, each) => sum + (each?.[1] ?? Number.POSITIVE_INFINITY), 0);
    const cost = copies + marks('?') + 100 * marks('!');
    return { cost, letters, choices: chosen.map((each) => each?.[0] ?? 'memory') };
  });
  return costed.filter(({ cost }) => Number.isFinite(cost)).sort((a, b) => a.cost - b.cost)[0];
}
