/**
 * Chooses how to meet the constraints of a CODE statement (§E.2).
 *
 * The choice depends only on what the programmer wrote, and never on what the optimiser has
 * learnt. So a template that assembles for one engine or level assembles for all of them.
 */
import type { CodeText } from '../languages/declarations.ts';
import { mustBeInMemory, needsFpu, registerNamed } from './code-operands.ts';

type Operand = CodeText['operands'][number];

/** Where an operand goes. A number is the output whose place it shares. */
export type Choice = 'immediate' | 'data' | 'address' | 'memory' | number;

export interface Alternative {
  readonly letters: readonly string[];
  readonly choices: readonly Choice[];
}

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

function allowsNumber(letters: string, { constant }: Operand): boolean {
  if (constant === 'real') return /[iEFGHgX]/.test(letters);
  if (typeof constant !== 'number') return false;
  return /[ingX]/.test(letters) || [...letters].some((letter) => ranges[letter]?.(constant));
}

/** The places that these letters allow for an operand, the best first. */
export function placesFor(letters: string, operand: Operand): Choice[] {
  const { bits } = operand.type;
  const digit = /\d/.exec(letters)?.[0];
  // An operand for the 68881 travels through memory: see load-fpu-operands.
  if (mustBeInMemory(operand) || needsFpu(operand)) return ['memory'];
  if (bits <= 32 && allowsNumber(letters, operand)) return ['immediate'];
  if (digit) return [Number(digit)];
  const allowed: [Choice, boolean][] = [
    ['data', bits <= 32 && /[drgX]/.test(letters)],
    // An address register has no byte operations, so a BYTE goes in one only if asked to.
    ['address', bits <= 32 && (bits === 8 ? /[ap]/ : /[aprgX]/).test(letters)],
    ['memory', /[moV<>QUgX]/.test(letters)],
    // This comes last, since an address on the stack will turn out not to be a constant.
    ['immediate', operand.constant === 'address' && /[isST]/.test(letters)],
  ];
  return allowed.flatMap(([choice, isAllowed]) => (isAllowed ? [choice] : []));
}

/** How many instructions it takes to put an operand in a place. */
function copies(choice: Choice | undefined, operand: Operand): number {
  if (choice === undefined) return Number.POSITIVE_INFINITY;
  if (choice === 'memory') return mustBeInMemory(operand) ? 0 : 2;
  if (choice === 'immediate') return operand.constant === 'address' ? 2 : 0;
  return operand.constant === undefined ? 0 : 1;
}

/** Gives each operand its best place while registers last. Those with no choice go first. */
function share(places: readonly Choice[][], { clobbers }: CodeText): Choice[] {
  const clobbered = [...new Set(clobbers.map(registerNamed))];
  const free = new Map<Choice, number>([
    ['data', 8 - clobbered.filter((name) => name[0] === 'd').length],
    ['address', 7 - clobbered.filter((name) => name[0] === 'a').length],
  ]);
  const choices: Choice[] = [];
  for (const [i, own] of [...places.entries()].sort(([, a], [, b]) => a.length - b.length)) {
    choices[i] = own.find((place) => (free.get(place) ?? 1) > 0) ?? own[0];
    // An operand in memory may need a register for its address.
    const used = choices[i] === 'memory' ? 'address' : choices[i];
    const left = free.get(used);
    if (left) free.set(used, left - 1);
  }
  return choices;
}

/** Of the alternatives that can be met, the first of those that need the least copying. */
export function chooseAlternative(text: CodeText): Alternative | undefined {
  const { operands } = text;
  const count = operands[0]?.constraint.split(',').length ?? 1;
  const costed = Array.from({ length: count }, (_, n) => {
    const letters = operands.map(({ constraint }) => constraint.split(',')[n] ?? '');
    const places = operands.map((operand, i) => placesFor(letters[i], operand));
    const marks = (mark: string): number => letters.join('').split(mark).length - 1;
    const copying = operands.reduce((sum, operand, i) => sum + copies(places[i][0], operand), 0);
    return { cost: copying + marks('?') + 100 * marks('!'), letters, places };
  });
  const [best] = costed.filter(({ cost }) => Number.isFinite(cost)).sort((a, b) => a.cost - b.cost);
  return best && { letters: best.letters, choices: share(best.places, text) };
}
