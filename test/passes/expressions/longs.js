// Holds the passes that take 64-bit arithmetic apart to the oracle, on values at the edges.
import { printedLines } from '../../support/engines.js';

const edges = ['0', '1', 'FFFFFFFF', '80000000', '100000000', '7FFFFFFFFFFFFFFF'].concat([
  '8000000000000000',
  'FFFFFFFFFFFFFFFF',
  'FFFFFFFF00000000',
  'FEDCBA9876543217',
]);

/** Prints each expression for each `l` and `m` among the edges, and compares the engines. */
export function agreeOnEdges(expressions, { pairs = false } = {}) {
  const values = edges.map((digits) => BigInt.asIntN(64, BigInt(`0x${digits}`)));
  const words = values.flatMap((value) => [value >> 32n, BigInt.asIntN(32, value)]);
  const last = values.length - 1;
  printedLines(`LIBRARY ("stdio.h66");
    BEGIN
      INTEGER ARRAY words[0:${words.length - 1}] := ${words.join(', ')};
      OVERLAY words WITH LONG INTEGER ARRAY edge[0:${last}];
      INTEGER i, j; LONG INTEGER l, m;
      PROCEDURE show (VALUE LONG INTEGER n);
        BEGIN print (INTEGER(n SRA i SRA (32 - i))); print (INTEGER(n)); newline END;
      FOR i := 0 STEP 1 UNTIL ${last} DO FOR j := 0 STEP 1 UNTIL ${pairs ? last : 0} DO
      BEGIN
        l := edge[i]; m := edge[j];
        ${expressions.map((each) => `show (${each})`).join(';\n')}
      END
    END`);
}
