/** Room for local data, with a record of which of its bits have not been given a value. */
import { type Memory, STACK_SIZE } from '../../runtime/memory.ts';
import { runTimeError } from './state.ts';

export class Stack {
  pointer: number;
  private readonly top: number;
  /** A 1 for each unset bit, counted in bytes down from the top. */
  private unset = new Uint8Array(1024);

  constructor(memory: Memory) {
    this.top = memory.mapStack();
    this.pointer = this.top;
  }

  /** `size` is a whole number of words. */
  allocate(size: number): number {
    const used = this.top - this.pointer + size;
    if (used > STACK_SIZE) runTimeError('stack overflow');
    if (used >= this.unset.length) {
      const larger = new Uint8Array(2 * used);
      larger.set(this.unset);
      this.unset = larger;
    }
    this.unset.fill(0xff, used - size + 1, used + 1);
    this.pointer -= size;
    return this.pointer;
  }

  private holds(address: number): boolean {
    return address >= this.pointer && address < this.top;
  }

  /** `mask` picks bits from the value of `size` bytes at `address`; without it, all of them. */
  isSet(address: number, size: number, mask?: bigint): boolean {
    for (let i = 0; i < size && this.holds(address + i); i++) {
      const unset = this.unset[this.top - address - i];
      if (unset !== 0 && (unset & byteOf(mask, size - 1 - i)) !== 0) return false;
    }
    return true;
  }

  /** For when assembly code may have stored anywhere. */
  markAllSet(): void {
    this.unset.fill(0, 0, this.top - this.pointer + 1);
  }

  markSet(address: number, size: number, mask?: bigint): void {
    for (let i = 0; i < size && this.holds(address + i); i++) {
      this.unset[this.top - address - i] &= ~byteOf(mask, size - 1 - i);
    }
  }
}

const byteOf = (mask: bigint | undefined, index: number): number =>
  mask === undefined ? 0xff : Number((mask >> BigInt(8 * index)) & 0xffn);
