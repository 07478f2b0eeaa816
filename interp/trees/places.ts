/** Finds what a reference stands for, and reads or changes it. */
import type { Span } from '../../passes/framework/span.ts';
import { dispatch, type Table } from '../../passes/framework/walk.ts';
import type { Bounds, TableElement } from '../../passes/languages/declarations.ts';
import {
  byteType,
  integerType,
  longType,
  type NumberType,
} from '../../passes/languages/numbers.ts';
import type { Tree, TreeNode } from '../../passes/languages/trees.ts';
import { type Data, dataNamed, type Frame, fail, undefinedBehaviour } from './state.ts';
import { valueAs } from './terms.ts';

export interface Place {
  readonly type: NumberType;
  readonly address: number;
  /** Set for a temporary, which has no address. */
  readonly temporary?: string;
  /** Set when this is only some bits of the `whole` at the address. */
  readonly part?: NonNullable<TableElement['part']> & { readonly whole: NumberType };
}

export const integer = (node: Tree<'expression'>, frame: Frame): number =>
  Number(valueAs(node, integerType, frame));

export function elementPlace(
  table: number,
  width: number,
  entry: number,
  element: TableElement,
): Place {
  const { type, word, part } = element;
  const isDouble = part ? part.position + part.bits > 32 : type.bits === 64;
  const address = table + 4 * (entry * width + word - (isDouble ? 1 : 0));
  return { type, address, part: part && { ...part, whole: isDouble ? longType : integerType } };
}

function inside(place: Place, { start, end }: Data, span: Span, frame: Frame): Place {
  const { address } = place;
  if (address >= start && address + (place.part?.whole ?? place.type).bits / 8 <= end) return place;
  if (!frame.machine.reportsUndefined) return { ...place, address: address >>> 0 };
  return undefinedBehaviour('this subscript leaves the storage of its declaration', span);
}

function arrayElement({ name, type, subscripts, span }: TreeNode<'Element'>, frame: Frame): Place {
  const array = dataNamed(name, span, frame);
  const bounds: readonly Bounds[] = array.bounds ?? [];
  if (bounds.length !== subscripts.length) {
    undefinedBehaviour(`the actual array takes ${bounds.length} subscript(s)`, span);
  }
  const indexes = subscripts.map((subscript) => integer(subscript, frame));
  let element = 0;
  bounds.forEach(({ lower, upper }, i) => {
    if (frame.machine.checks && (indexes[i] < lower || indexes[i] > upper)) fail('subscript', span);
    element = element * (upper - lower + 1) + indexes[i] - lower;
  });
  return inside({ type, address: array.address + (element * type.bits) / 8 }, array, span, frame);
}

const named = (node: TreeNode<'Variable' | 'Indirect'>, frame: Frame): Place => ({
  type: node.type,
  address: dataNamed(node.name, node.span, frame).address,
});

const at = ({ type, address }: TreeNode<'At' | 'Volatile'>, frame: Frame): Place => ({
  type,
  address: integer(address, frame) >>> 0,
});

const references: Table<Tree<'reference'>, Frame, Place> = {
  Variable: named,
  Indirect: named,
  PairValue({ name, span }, frame) {
    const { address, isByte } = dataNamed(name, span, frame);
    return { type: isByte ? byteType : integerType, address };
  },
  Element: arrayElement,
  Field({ table, shape, element, entry, span }, frame) {
    const data = dataNamed(table, span, frame);
    const index = integer(entry, frame);
    if (frame.machine.checks && (index < 0 || index >= shape.length)) fail('subscript', span);
    return inside(elementPlace(data.address, shape.width, index, element), data, span, frame);
  },
  Anonymous: ({ type, unit, address }, frame) => ({
    type,
    address: (integer(address, frame) * unit) >>> 0,
  }),
  At: at,
  Volatile: at,
  Temporary: ({ name, type }) => ({ type, address: 0, temporary: name }),
  PartOf({ type, bits, position, whole }, frame) {
    const word = placeOf(whole, frame);
    return { ...word, type, part: { bits, position, signed: false, whole: word.type } };
  },
};

export const placeOf = (node: Tree<'reference'>, frame: Frame): Place =>
  dispatch(references, node, frame);

function readWhole({ address, temporary }: Place, bits: number, frame: Frame): bigint {
  const { memory } = frame.machine;
  if (temporary) return frame.temporaries?.get(temporary) ?? 0n;
  if (bits === 8) return BigInt((memory.read8(address) << 24) >> 24);
  const first = BigInt(memory.read32(address));
  return bits === 32 ? first : (first << 32n) | BigInt(memory.read32(address + 4) >>> 0);
}

function writeWhole(
  { address, temporary }: Place,
  bits: number,
  value: bigint,
  frame: Frame,
): void {
  const { memory } = frame.machine;
  const low = Number(BigInt.asIntN(32, value));
  if (temporary) {
    frame.temporaries ??= new Map();
    frame.temporaries.set(temporary, BigInt.asIntN(bits, value));
  } else if (bits === 8) memory.write8(address, low);
  else {
    if (bits === 64) memory.write32(address, Number(BigInt.asIntN(32, value >> 32n)));
    memory.write32(address + bits / 8 - 4, low);
  }
}

export const maskOf = ({ bits, position }: { bits: number; position: number }): bigint =>
  ((1n << BigInt(bits)) - 1n) << BigInt(position);

export function extract(
  whole: bigint,
  part: NonNullable<TableElement['part']>,
  width: number,
): bigint {
  const shifted = whole >> BigInt(part.position);
  return BigInt.asIntN(width, (part.signed ? BigInt.asIntN : BigInt.asUintN)(part.bits, shifted));
}

/** `needed` says which bits must have been set, if not all of them. */
export function load(place: Place, span: Span, frame: Frame, needed?: bigint): bigint {
  const { part, type } = place;
  const { bits } = part?.whole ?? type;
  const { reportsUndefined, stack } = frame.machine;
  if (reportsUndefined && !stack.isSet(place.address, bits / 8, part ? maskOf(part) : needed)) {
    undefinedBehaviour('this uses a local value that has not been set', span);
  }
  const whole = readWhole(place, bits, frame);
  return part ? extract(whole, part, type.bits) : whole;
}

export function store(place: Place, value: bigint, frame: Frame): void {
  const { part } = place;
  const { bits } = part?.whole ?? place.type;
  const mask = part && maskOf(part);
  const merged =
    part && mask
      ? (readWhole(place, bits, frame) & ~mask) | ((value << BigInt(part.position)) & mask)
      : value;
  writeWhole(place, bits, merged, frame);
  frame.machine.stack.markSet(place.address, bits / 8, mask);
}
