/** A 68000 with as many registers as a program cares to name. */
import {
  isAddressRegister,
  isMemory,
  isRegister,
  isVirtual,
} from '../../passes/analysis/machine-operands.ts';
import type {
  Condition,
  Location,
  Memory as MemoryOperand,
  Operation,
  Register,
  Size,
} from '../../passes/languages/m68k-fields.ts';
import type { Memory } from '../../runtime/memory.ts';
import { Stop } from '../../runtime/system.ts';
import { operateOnWords } from '../words.ts';

/** Put wherever a program has no right to expect anything. It is odd, so it is no good address. */
export const rubbish = 0x5ca1ab1f;

export const signed = (value: number, size: Size): number =>
  (value << (32 - 8 * size)) >> (32 - 8 * size);
const unsigned = (value: number, size: Size): number =>
  (value << (32 - 8 * size)) >>> (32 - 8 * size);
const merge = (old: number, value: number, size: Size): number => old ^ unsigned(old ^ value, size);

export class Processor {
  readonly real = new Map<Register, number>();
  /** These belong to the current activation. */
  virtual = new Map<Register, number>();
  slots: ReadonlyMap<string, number> = new Map();
  private flags = { negative: false, zero: false, overflow: false, carry: false };

  constructor(
    readonly memory: Memory,
    private readonly symbols: ReadonlyMap<string, number>,
  ) {}

  symbol(name: string): number {
    const address = this.symbols.get(name);
    if (address === undefined)
      throw new Stop({ kind: 'error', message: `'${name}' is not defined` });
    return address;
  }

  get(register: Register): number {
    return (isVirtual(register) ? this.virtual : this.real).get(register) ?? rubbish;
  }

  set(register: Register, value: number): void {
    (isVirtual(register) ? this.virtual : this.real).set(register, value | 0);
  }

  /** Working out an address also steps its base, if it says so. */
  address(
    { offset, symbol, slot, base, index, indexSize, step }: MemoryOperand,
    size: number,
  ): number {
    if (base && step === 'before') this.set(base, this.get(base) - size);
    const start = base
      ? this.get(base)
      : symbol
        ? this.symbol(symbol)
        : (this.slots.get(slot ?? '') ?? 0);
    if (base && step === 'after') this.set(base, start + size);
    return (start + offset + (index ? signed(this.get(index), indexSize ?? 4) : 0)) | 0;
  }

  /** The same place, with any stepping done, so that it can be both read and written. */
  pin(place: Location, size: Size): Location {
    return isMemory(place) ? { mode: 'memory', offset: this.address(place, size) } : place;
  }

  /** All of a register; or `size` bytes of memory. */
  read(place: Location, size: Size = 4): number {
    if (typeof place !== 'object') return isRegister(place) ? this.get(place) : place;
    if (!isMemory(place)) return (this.symbol(place.symbol) + place.offset) | 0;
    const address = this.address(place, size);
    return size === 4
      ? this.memory.read32(address)
      : size === 2
        ? this.memory.read16(address)
        : this.memory.read8(address);
  }

  write(place: Location, value: number, size: Size = 4): void {
    if (isRegister(place)) this.set(place, value);
    else if (!isMemory(place))
      throw new Stop({ kind: 'error', message: 'a constant is written to' });
    else if (size === 4) this.memory.write32(this.address(place, size), value);
    else if (size === 2) this.memory.write16(this.address(place, size), value);
    else this.memory.write8(this.address(place, size), value);
  }

  move(value: number, to: Location, size: Size): void {
    const isAddress = isAddressRegister(to);
    this.write(to, isAddress ? signed(value, size) : merge(rubbish, value, size), size);
    if (!isAddress) this.test(value, size);
  }

  test(value: number, size: Size): void {
    this.compare(value, 0, size);
  }

  compare(a: number, b: number, size: Size): void {
    const difference = signed(a - b, size);
    const overflow = difference !== signed(a, size) - signed(b, size);
    this.flags = {
      negative: difference < 0,
      zero: difference === 0,
      overflow,
      carry: unsigned(a, size) < unsigned(b, size),
    };
  }

  /** `left`, as the operation changes it. It sets the flags, unless `to` is an address register. */
  operate(operation: Operation, size: Size, left: number, right: number, to: Location): number {
    const isProduct = operation === 'muls' || operation === 'mulu';
    const value = result(operation, size, left, right);
    if (isAddressRegister(to)) return result(operation, 4, left, signed(right, size));
    if (operation === 'sub') this.compare(left, right, size);
    else this.test(value, isProduct ? 4 : size);
    if (operation === 'add')
      this.flags.overflow = signed(value, size) !== signed(left, size) + signed(right, size);
    return isProduct ? value : merge(left, value, size);
  }

  holds(condition: Condition): boolean {
    const { negative, zero, overflow, carry } = this.flags;
    const less = negative !== overflow;
    const pairs = [
      ['eq', 'ne', zero],
      ['lt', 'ge', less],
      ['le', 'gt', less || zero],
      ['cs', 'cc', carry],
      ['ls', 'hi', carry || zero],
      ['mi', 'pl', negative],
    ] as const;
    return pairs.some(([yes, no, truth]) => condition === (truth ? yes : no));
  }
}

function result(operation: Operation, size: Size, left: number, right: number): number {
  switch (operation) {
    case 'add':
    case 'and':
    case 'or':
      return operateOnWords(operation, left, right);
    case 'sub':
      return (left - right) | 0;
    case 'eor':
      return left ^ right;
    case 'lsl':
      return operateOnWords('shift-left', left, right & 63);
    case 'lsr':
      return operateOnWords('shift-right', unsigned(left, size), right & 63);
    case 'asr':
      return operateOnWords('shift-arithmetic', signed(left, size), right & 63);
    case 'rol':
      return (left << right) | (unsigned(left, size) >>> (8 * size - right));
    case 'ror':
      return (unsigned(left, size) >>> right) | (left << (8 * size - right));
    case 'muls':
      return operateOnWords('multiply-signed-16', left, right);
    case 'mulu':
      return operateOnWords('multiply-unsigned-16', left, right);
    case 'insert':
      return right;
    case 'neg':
      return -left | 0;
    case 'not':
      return ~left;
    case 'swap':
      return (left << 16) | (left >>> 16);
    case 'ext':
      return signed(left, size === 4 ? 2 : 1);
  }
}
