// The operands on which a routine is tried. ROUTINE_CASES=300000 in the environment makes a long
// run, with every combination of edge values as well.
import { seeded } from '../../support/random.js';
import { operandSource } from './operands.js';

const longRun = Number(process.env.ROUTINE_CASES ?? 0);
const QUICK_RUN = 600;

const combinations = (kinds) =>
  kinds.reduce(
    (rows, { edges }) => rows.flatMap((row) => edges.map((edge) => [...row, edge])),
    [[]],
  );

/** Yields `{ operands, answer }`, leaving out operands for which `meaning` has no answer. */
export function* casesOf([kinds, meaning]) {
  const below = seeded(66);
  const source = operandSource(below);
  const edgeOf = ({ edges }) => edges[below(edges.length)];
  const rows = longRun ? combinations(kinds) : [];
  for (let n = 0; n < (longRun || QUICK_RUN); n++) {
    const edgeOdds = n % 3 === 0 ? 1 : 8;
    rows.push(kinds.map((kind) => (below(edgeOdds) === 0 ? edgeOf(kind) : kind.pick(source))));
  }
  for (const operands of rows) {
    const answer = meaning(...operands);
    if (answer !== undefined) yield { operands, answer };
  }
}

/** Signed words, the high one first. */
export const wordsOf = (value, bits) =>
  (bits === 64 ? [value >> 32n, value] : [value]).map((word) => Number(BigInt.asIntN(32, word)));

const hex = (words) => words.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join(' ');

export function assertWords(what, given, actual, wanted) {
  if (wanted.every((word, i) => word === actual[i])) return;
  throw new Error(`${what} of ${hex(given)}: ${hex([...actual])} should be ${hex(wanted)}`);
}
