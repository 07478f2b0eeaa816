/** Reaches a slot from the stack pointer, however large the frame is. */
import { addressRegisters, isMemory, mention } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import type { Span } from '../../passes/framework/span.ts';
import type { Framed } from '../../passes/languages/m68k.ts';
import type { Location, Memory, Register } from '../../passes/languages/m68k-fields.ts';
import { fitsSigned, locationsOf, mapLocations } from './locations.ts';

type Instruction = Sort<typeof Framed, 'instruction'>;

const top = (step: 'before' | 'after'): Memory => ({ mode: 'memory', offset: 0, base: 'a7', step });

export const push = (from: Register, span: Span): Instruction => ({
  kind: 'Move',
  span,
  size: 4,
  from,
  to: top('before'),
});
export const pop = (to: Register, span: Span): Instruction => ({
  kind: 'Move',
  span,
  size: 4,
  from: top('after'),
  to,
});

const pointAt = (offset: number, to: Register, span: Span): Instruction[] => [
  { kind: 'Move', span, size: 4, from: 'a7', to },
  { kind: 'Update', span, operation: 'add', size: 4, from: offset, to },
];

/**
 * A displacement has 16 bits. For a slot beyond that, an address register is borrowed and given
 * back afterwards, which leaves the condition codes as they are.
 */
export function inFrame(step: Instruction, offsets: ReadonlyMap<string, number>): Instruction[] {
  const { span } = step;
  const offsetOf = ({ slot = '', offset }: Memory): number => (offsets.get(slot) ?? 0) + offset;
  const isFar = (place: Location): boolean =>
    isMemory(place) && Boolean(place.slot) && !fitsSigned(Math.abs(offsetOf(place)) + 40, 16);
  if (step.kind === 'Lea' && isFar(step.address))
    return pointAt(offsetOf(step.address), step.to, span);

  const far = [...new Set(locationsOf(step).filter(isFar).filter(isMemory))];
  const free = new Set<Register>(far.length > 0 ? addressRegisters : []);
  mention(step, {
    use: (register) => free.delete(register),
    set: (register) => free.delete(register),
  });
  const borrowed = [...free].slice(0, far.length);
  const pushed = 4 * borrowed.length;
  const placed = mapLocations(step, (place) => {
    if (!isMemory(place) || !place.slot) return place;
    const base = borrowed[far.indexOf(place)];
    return base
      ? { mode: 'memory', offset: 0, base }
      : { mode: 'memory', offset: offsetOf(place) + pushed, base: 'a7' };
  });
  return [
    ...borrowed.map((register) => push(register, span)),
    ...borrowed.flatMap((register, i) => pointAt(offsetOf(far[i]) + pushed, register, span)),
    placed,
    ...borrowed.toReversed().map((register) => pop(register, span)),
  ];
}
