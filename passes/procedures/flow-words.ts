/** Moves values between temporaries and memory, a word at a time. */
import type { Sort } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import type { Operand, Temporary } from '../languages/flow.ts';
import type { Closed } from '../languages/procedure-steps.ts';
import type { FlowData } from './flow-data.ts';
import type { Graph } from './graph.ts';

export interface Building {
  readonly graph: Graph;
  readonly data: FlowData;
  readonly fresh: (hint: string) => string;
  /** How many words the procedure returns. */
  readonly results: 0 | 1 | 2;
}

/** One word, or for a 64-bit value the high word and then the low one. */
export type Words = readonly Operand[];

export type InMemory = Extract<Sort<typeof Closed, 'reference'>, { kind: 'At' | 'Volatile' }>;

export const isInMemory = (reference: Sort<typeof Closed, 'reference'>): reference is InMemory =>
  reference.kind === 'At' || reference.kind === 'Volatile';

/** The temporaries that hold a variable. */
export const temporariesOf = (name: string, bits: number): Temporary[] =>
  bits === 64 ? [`${name}.high`, `${name}.low`] : [name];

/** A constant address moved on by a constant is still one operand. */
export function displaced(address: Operand, offset: Operand): Operand | undefined {
  if (typeof offset !== 'number' || typeof address === 'string') return undefined;
  if (typeof address === 'number') return (address + offset) | 0;
  return { ...address, offset: (address.offset + offset) | 0 };
}

function wordAddresses(left: Operand, { type, span }: InMemory, { graph, fresh }: Building): Words {
  if (type.bits !== 64) return [left];
  const known = displaced(left, 4);
  if (known !== undefined) return [left, known];
  const to = fresh('t');
  graph.emit({ kind: 'Binary', span, to, operator: 'add', left, right: 4 });
  return [left, to];
}

export function load(
  targets: readonly Temporary[],
  start: Operand,
  place: InMemory,
  building: Building,
): void {
  const { span } = place;
  const [bytes, volatile] = [place.type.bits === 8 ? 1 : 4, place.kind === 'Volatile'] as const;
  wordAddresses(start, place, building).forEach((address, i) => {
    building.graph.emit({
      kind: 'Load',
      span,
      to: targets[i],
      address,
      bytes,
      signed: true,
      volatile,
    });
  });
}

export function store(words: Words, start: Operand, place: InMemory, building: Building): void {
  const { span } = place;
  const [bytes, volatile] = [place.type.bits === 8 ? 1 : 4, place.kind === 'Volatile'] as const;
  wordAddresses(start, place, building).forEach((address, i) => {
    building.graph.emit({ kind: 'Store', span, address, value: words[i], bytes, volatile });
  });
}

/** Copies all the words as if at once: the new low word may be the old high one. */
export function copy(
  targets: readonly Temporary[],
  words: Words,
  span: Span,
  building: Building,
): void {
  if (words[1] === targets[0] && words[0] !== targets[0]) {
    const saved = building.fresh('t');
    copy([saved], [words[1]], span, building);
    copy(targets, [words[0], saved], span, building);
    return;
  }
  targets.forEach((to, i) => {
    if (words[i] !== to) building.graph.emit({ kind: 'Copy', span, to, from: words[i] });
  });
}
