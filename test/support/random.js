// Repeatable random numbers for property tests.

/** Gives `below(n)`, the next number from 0 up to but not including n. It is a 32-bit xorshift. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}
