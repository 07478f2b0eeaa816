/** The kinds of relocation, and the values that each can hold. */

export interface Field {
  /** In bytes. */
  readonly size: number;
  /** Whether the field holds a distance from itself rather than an address. */
  readonly relative: boolean;
}

/** R_68K_32, _16 and _8 are 1 to 3. R_68K_PC32, _PC16 and _PC8 are 4 to 6. */
const SIZES = [4, 2, 1];
const FIRST_PLT = 13;

export function relocationType({ size, relative }: Field): number {
  return SIZES.indexOf(size) + (relative ? 4 : 1);
}

/** A static program has no procedure linkage table, so R_68K_PLT goes straight to its target. */
export function relocationField(type: number): Field | undefined {
  if (type >= 1 && type <= 6) return { size: SIZES[(type - 1) % 3], relative: type > 3 };
  const size = SIZES[type - FIRST_PLT];
  return size ? { size, relative: true } : undefined;
}

/** Whether `size` bytes hold `value`: as a signed number or, unless `signed`, an unsigned one. */
export function fits(value: number, size: number, signed: boolean): boolean {
  if (size === 4) return value >= -(2 ** 32) && value < 2 ** 32;
  const half = 1 << (8 * size - 1);
  // Addresses wrap round, so 0xffff8000 is another way to write -0x8000.
  const wrapped = value >= 2 ** 31 ? value - 2 ** 32 : value;
  return wrapped >= -half && wrapped < (signed ? half : 2 * half);
}
