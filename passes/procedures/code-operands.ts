/**
 * How the operands of a CODE statement become those of an Assembly instruction.
 *
 * Taken in the template's order, an operand that must be in memory adds its address to
 * `operands`, whether it is an input or an output. Any other input adds its value to `operands`,
 * and any other output adds a temporary to `results`. A 64-bit value is two words, the high first.
 */

/** Whether every letter of a constraint, in every alternative, asks for memory (§E.2.1). */
export const mustBeInMemory = ({ constraint }: { readonly constraint: string }): boolean =>
  /^[moV<>QU]+$/.test(constraint.replace(/[=&%?!*,]/g, ''));

/** The plain name of a clobber: `%A6` and `fp` are both `a6`. */
export function registerNamed(clobber: string): string {
  const name = clobber.replace(/^%+/, '').toLowerCase();
  return name === 'fp' ? 'a6' : name === 'sp' ? 'a7' : name;
}

/** Whether a constraint allows nothing but a register of the 68881. */
export const needsFpu = ({ constraint }: { readonly constraint: string }): boolean =>
  /^[^\w<>]*(f[^\w<>]*)+$/.test(constraint);
