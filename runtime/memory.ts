/**
 * The memory of a running program: big-endian bytes at 32-bit addresses.
 *
 * As under Linux, memory is mapped in whole pages, and a page gets its bytes only when it is
 * first touched, so a huge mapping costs nothing. Addresses may be given signed or unsigned.
 */
import { Stop } from './system.ts';

const PAGE_BITS = 12;
export const PAGE_SIZE = 1 << PAGE_BITS;
const OFFSET_MASK = PAGE_SIZE - 1;
const RECENT_PAGES = 256;
const NO_PAGE = new DataView(new ArrayBuffer(0));

export const STACK_TOP = 0x7800_0000;
export const STACK_SIZE = 64 << 20;
/** An access this close below the stack is taken for an overflow, and not for a wild address. */
const STACK_GUARD = 16 << 20;

/** An address as it appears in messages. */
export function formatAddress(address: number): string {
  return `0x${(address >>> 0).toString(16).padStart(8, '0')}`;
}

/** An access that the machine refuses. */
export class MemoryFault extends Stop {
  constructor(
    readonly reason: 'unmapped' | 'odd',
    readonly address: number,
    message: string,
  ) {
    super({ kind: 'error', message });
  }
}

export function oddAddressFault(address: number): MemoryFault {
  const message = `word access at odd address ${formatAddress(address)}`;
  return new MemoryFault('odd', address >>> 0, message);
}

/** The pages numbered from `first` up to, but not including, `end`. */
interface Region {
  readonly first: number;
  readonly end: number;
}

function regionOf(address: number, size: number): Region {
  const first = address >>> PAGE_BITS;
  return { first, end: size > 0 ? Math.ceil(((address >>> 0) + size) / PAGE_SIZE) : first };
}

export class Memory {
  /** In order of address. No two of them overlap or touch. */
  private regions: Region[] = [];
  private readonly pages = new Map<number, DataView>();
  // Looking in a Map at every access is slow, so recent pages are kept by their low bits.
  private readonly recentNumbers = new Int32Array(RECENT_PAGES).fill(-1);
  private readonly recentPages: DataView[] = new Array(RECENT_PAGES).fill(NO_PAGE);
  private stackBottom = 0;

  /** Makes a range usable. New pages hold zeros, and pages already in use keep their bytes. */
  map(address: number, size: number): void {
    const added = regionOf(address, size);
    if (added.first === added.end) return;
    const below = this.regions.filter((region) => region.end < added.first);
    const above = this.regions.filter((region) => region.first > added.end);
    const joined = this.regions.slice(below.length, this.regions.length - above.length);
    const first = Math.min(added.first, joined.at(0)?.first ?? added.first);
    const end = Math.max(added.end, joined.at(-1)?.end ?? added.end);
    this.regions = [...below, { first, end }, ...above];
  }

  /** Maps the stack and gives the address just above it. */
  mapStack(top: number = STACK_TOP, size: number = STACK_SIZE): number {
    this.stackBottom = top - size;
    this.map(this.stackBottom, size);
    return top;
  }

  /** Makes a range unusable, but keeps its bytes in case it is mapped again. */
  forbid(address: number, size: number): void {
    const { first, end } = regionOf(address, size);
    if (first === end) return;
    this.regions = this.regions
      .flatMap((region) => [
        { first: region.first, end: Math.min(region.end, first) },
        { first: Math.max(region.first, end), end: region.end },
      ])
      .filter((region) => region.first < region.end);
    this.recentNumbers.fill(-1);
  }

  /** Makes a range unusable and forgets its bytes. */
  unmap(address: number, size: number): void {
    this.forbid(address, size);
    const { first, end } = regionOf(address, size);
    for (const number of this.pages.keys()) {
      if (number >= first && number < end) this.pages.delete(number);
    }
  }

  /** Whether the whole of a range is mapped. */
  isMapped(address: number, size = 1): boolean {
    const { first, end } = regionOf(address, size);
    return first === end || this.regions.some((each) => each.first <= first && end <= each.end);
  }

  /** Whether none of a range is mapped. */
  isFree(address: number, size: number): boolean {
    const { first, end } = regionOf(address, size);
    return this.regions.every((region) => region.end <= first || end <= region.first);
  }

  /** Gives 0 to 255. */
  read8(address: number): number {
    return this.page(address).getUint8(address & OFFSET_MASK);
  }

  /** Gives 0 to 65535. */
  read16(address: number): number {
    if (address & 1) throw oddAddressFault(address);
    return this.page(address).getUint16(address & OFFSET_MASK);
  }

  /** Gives a signed value, which is what JavaScript's bit operators work with. */
  read32(address: number): number {
    const offset = address & OFFSET_MASK;
    if (address & 1 || offset > PAGE_SIZE - 4) {
      return (this.read16(address) << 16) | this.read16(address + 2);
    }
    return this.page(address).getInt32(offset);
  }

  write8(address: number, value: number): void {
    this.page(address).setUint8(address & OFFSET_MASK, value);
  }

  write16(address: number, value: number): void {
    if (address & 1) throw oddAddressFault(address);
    this.page(address).setUint16(address & OFFSET_MASK, value);
  }

  write32(address: number, value: number): void {
    const offset = address & OFFSET_MASK;
    if (address & 1 || offset > PAGE_SIZE - 4) {
      this.write16(address, value >>> 16);
      this.write16(address + 2, value);
    } else {
      this.page(address).setInt32(offset, value);
    }
  }

  /** A copy of a range. */
  readBytes(address: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    for (let done = 0; done < length; ) {
      const piece = this.restOfPage(address + done).subarray(0, length - done);
      bytes.set(piece, done);
      done += piece.length;
    }
    return bytes;
  }

  writeBytes(address: number, bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; ) {
      const piece = this.restOfPage(address + done);
      piece.set(bytes.subarray(done, done + piece.length));
      done += piece.length;
    }
  }

  private restOfPage(address: number): Uint8Array {
    return new Uint8Array(this.page(address).buffer, address & OFFSET_MASK);
  }

  private page(address: number): DataView {
    const number = address >>> PAGE_BITS;
    // Folding in the high bits keeps code, data and stack, all at round addresses, apart.
    const slot = (number ^ (number >>> 9)) & (RECENT_PAGES - 1);
    if (this.recentNumbers[slot] !== number) this.bringIn(address, slot);
    return this.recentPages[slot];
  }

  private bringIn(address: number, slot: number): void {
    if (!this.isMapped(address)) throw this.unmappedFault(address >>> 0);
    const number = address >>> PAGE_BITS;
    const page = this.pages.get(number) ?? new DataView(new ArrayBuffer(PAGE_SIZE));
    this.pages.set(number, page);
    this.recentNumbers[slot] = number;
    this.recentPages[slot] = page;
  }

  private unmappedFault(address: number): MemoryFault {
    const overflowed = address < this.stackBottom && address >= this.stackBottom - STACK_GUARD;
    const outside = `address ${formatAddress(address)} is outside memory`;
    return new MemoryFault('unmapped', address, overflowed ? 'stack overflow' : outside);
  }
}
