/**
 * The few system calls of m68k Linux that a Coral program needs, over a Memory and a Host.
 *
 * A program puts the call's number in d0 and its arguments in d1 to d5 and a0, then runs
 * `trap #0`. The answer comes back in d0: a failure is a small negative number.
 */
import { type Memory, PAGE_SIZE } from './memory.ts';
import { type Host, Stop } from './system.ts';

const CALL = {
  exit: 1,
  read: 3,
  write: 4,
  brk: 45,
  sigaction: 67,
  gettimeofday: 78,
  mmap: 90,
  munmap: 91,
  mprotect: 125,
  rtSigaction: 174,
  sigaltstack: 186,
  mmap2: 192,
  exitGroup: 247,
  clockGettime: 260,
} as const;

const EBADF = -9;
const ENOMEM = -12;
const EFAULT = -14;
const EEXIST = -17;
const EINVAL = -22;
const ENOSYS = -38;

const PROT_NONE = 0;
const MAP_FIXED = 0x10;
const MAP_ANONYMOUS = 0x20;
const MAP_FIXED_NOREPLACE = 0x10_0000;

const ADDRESS_LIMIT = 2 ** 32;
/** Where mappings go when the program leaves the choice to us. */
const MAPPINGS_START = 0x4000_0000;
/** Left empty round such a mapping, so that running off its end is a fault. */
const MAPPING_GAP = 1 << 20;

function roundUpToPage(size: number): number {
  return Math.ceil(size / PAGE_SIZE) * PAGE_SIZE;
}

export class Linux {
  private readonly heapStart: number;
  private heapEnd: number;
  private nextMapping = MAPPINGS_START;

  /** The heap begins at the first page boundary from `dataEnd`. */
  constructor(
    private readonly memory: Memory,
    private readonly host: Host,
    dataEnd = 0x2000_0000,
  ) {
    this.heapStart = roundUpToPage(dataEnd);
    this.heapEnd = this.heapStart;
  }

  /** Makes a call and gives its signed 32-bit answer. `exit` throws `Stop`. */
  call(number: number, parameters: readonly number[]): number {
    const unsigned = parameters.map((parameter) => parameter >>> 0);
    return this.dispatch(number, unsigned) | 0;
  }

  private dispatch(number: number, parameters: readonly number[]): number {
    const [first = 0, second = 0, third = 0, fourth = 0] = parameters;
    switch (number) {
      case CALL.exit:
      case CALL.exitGroup:
        throw new Stop({ kind: 'exit', status: first & 0xff });
      case CALL.read:
        return this.read(first, second, third);
      case CALL.write:
        return this.write(first, second, third);
      case CALL.brk:
        return this.moveHeapEnd(first);
      case CALL.mmap:
        return this.mapFromBlock(first);
      case CALL.mmap2:
        return this.map(first, second, third, fourth);
      case CALL.munmap:
        return this.unmap(first, second);
      case CALL.mprotect:
        return this.protect(first, second, third);
      case CALL.gettimeofday:
        return first === 0 ? 0 : this.storeTime(first, 1);
      case CALL.clockGettime:
        return this.storeTime(second, 1000);
      // The engines report faults themselves, so a handler would never be called.
      case CALL.sigaction:
      case CALL.rtSigaction:
      case CALL.sigaltstack:
        return 0;
      default:
        return ENOSYS;
    }
  }

  private read(file: number, address: number, length: number): number {
    if (file !== 0) return EBADF;
    if (!this.memory.isMapped(address, length)) return EFAULT;
    const bytes = this.host.read(length);
    this.memory.writeBytes(address, bytes);
    return bytes.length;
  }

  private write(file: number, address: number, length: number): number {
    if (file !== 1 && file !== 2) return EBADF;
    if (!this.memory.isMapped(address, length)) return EFAULT;
    this.host.write(file, this.memory.readBytes(address, length));
    return length;
  }

  /** `brk` has no error code: it answers with the end of the heap, moved or not. */
  private moveHeapEnd(wanted: number): number {
    if (wanted < this.heapStart) return this.heapEnd;
    const now = roundUpToPage(this.heapEnd);
    const next = roundUpToPage(wanted);
    if (next > now) {
      if (!this.memory.isFree(now, next - now)) return this.heapEnd;
      this.memory.map(now, next - now);
    } else {
      this.memory.unmap(next, now - next);
    }
    this.heapEnd = wanted;
    return wanted;
  }

  /** The older `mmap` takes the address of its six arguments. */
  private mapFromBlock(block: number): number {
    if (!this.memory.isMapped(block, 24)) return EFAULT;
    const word = (index: number): number => this.memory.read32(block + 4 * index) >>> 0;
    return this.map(word(0), word(1), word(2), word(3));
  }

  private map(hint: number, length: number, protection: number, flags: number): number {
    if (!(flags & MAP_ANONYMOUS)) return EBADF;
    const fixed = (flags & (MAP_FIXED | MAP_FIXED_NOREPLACE)) !== 0;
    if (length === 0 || (fixed && hint % PAGE_SIZE !== 0)) return EINVAL;
    const size = roundUpToPage(length);
    const address = fixed ? hint : this.findRoom(hint, size);
    if (address + size > ADDRESS_LIMIT) return ENOMEM;
    if (flags & MAP_FIXED_NOREPLACE && !this.memory.isFree(address, size)) return EEXIST;
    this.memory.unmap(address, size);
    this.protect(address, size, protection);
    return address;
  }

  /** Gives an address too high to use when there is no room. */
  private findRoom(hint: number, size: number): number {
    if (hint !== 0 && hint % PAGE_SIZE === 0 && this.memory.isFree(hint, size)) return hint;
    for (let address = this.nextMapping; address + size <= ADDRESS_LIMIT; address += MAPPING_GAP) {
      if (this.memory.isFree(address - MAPPING_GAP, size + 2 * MAPPING_GAP)) {
        this.nextMapping = address + size + MAPPING_GAP;
        return address;
      }
    }
    return ADDRESS_LIMIT;
  }

  private unmap(address: number, length: number): number {
    if (address % PAGE_SIZE !== 0 || length === 0) return EINVAL;
    this.memory.unmap(address, length);
    return 0;
  }

  /** A Memory knows only usable and unusable pages, which is enough for a guard page. */
  private protect(address: number, length: number, protection: number): number {
    if (address % PAGE_SIZE !== 0) return EINVAL;
    if (protection === PROT_NONE) this.memory.forbid(address, length);
    else this.memory.map(address, length);
    return 0;
  }

  /** Stores whole seconds, then the rest in a finer unit. */
  private storeTime(address: number, unitsPerMicrosecond: number): number {
    if (!this.memory.isMapped(address, 8)) return EFAULT;
    const now = Math.floor(this.host.microseconds());
    this.memory.write32(address, Math.floor(now / 1e6));
    this.memory.write32(address + 4, (now % 1e6) * unitsPerMicrosecond);
    return 0;
  }
}
