/** Changes the operands of 68000 instructions. */
import { isMemory, isRegister } from '../../passes/analysis/machine-operands.ts';
import type { Step } from '../../passes/languages/m68k.ts';
import type { Location, Memory, Register, Size } from '../../passes/languages/m68k-fields.ts';

/** Applies `change` to each operand. One that must be a register has to stay one. */
export function mapLocations<S extends Step>(step: S, change: (place: Location) => Location): S {
  const own: Step = step;
  const maybe = (place: Location | undefined): Location | undefined =>
    place === undefined ? place : change(place);
  switch (own.kind) {
    case 'Move':
    case 'Update':
    case 'Examine': {
      const from = maybe(own.from);
      const to = change(own.to);
      return from === own.from && to === own.to ? step : { ...step, from, to };
    }
    case 'Compute': {
      const left = change(own.left);
      const right = maybe(own.right);
      const to = change(own.to);
      const isSame = left === own.left && right === own.right && to === own.to;
      return isSame ? step : { ...step, left, right, to };
    }
    case 'Branch': {
      const left = change(own.left);
      const right = change(own.right);
      return left === own.left && right === own.right ? step : { ...step, left, right };
    }
    case 'Lea':
      return { ...step, address: change(own.address), to: change(own.to) };
    case 'Call':
      return isRegister(own.callee) ? { ...step, callee: change(own.callee) } : step;
    case 'Invoke':
      return { ...step, operands: own.operands.map(change) };
    case 'Answer':
      return { ...step, values: own.values.map(change) };
    case 'Code':
      return {
        ...step,
        operands: own.operands.map((each) => ({ ...each, location: change(each.location) })),
      };
    case 'CountDown':
      return { ...step, counter: change(own.counter) };
    case 'Case':
      return { ...step, index: change(own.index) };
    default:
      return step;
  }
}

/** Renames registers, those inside addresses too. */
export function mapRegisters<S extends Step>(step: S, rename: (register: Register) => Register): S {
  return mapLocations(step, (place) => {
    if (isRegister(place)) return rename(place);
    if (!isMemory(place) || !place.base) return place;
    return { ...place, base: rename(place.base), index: place.index && rename(place.index) };
  });
}

/** The low `size` bytes of something in memory. The 68000 is big-endian, so they come last. */
export const lowPart = (memory: Memory, whole: Size, size: Size): Memory =>
  whole === size ? memory : { ...memory, offset: memory.offset + whole - size };

export const isSamePlace = (a: Memory, b: Memory): boolean =>
  a.offset === b.offset &&
  a.symbol === b.symbol &&
  a.slot === b.slot &&
  a.base === b.base &&
  a.index === b.index;

export const fitsSigned = (value: number, bits: number): boolean =>
  value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1);

/** A constant cut down to a size, as the assembler wants it. */
export const truncated = (value: number, size: Size): number =>
  (value << (32 - 8 * size)) >> (32 - 8 * size);

export function locationsOf(step: Step): Location[] {
  const found: Location[] = [];
  mapLocations(step, (place) => {
    found.push(place);
    return place;
  });
  return found;
}
