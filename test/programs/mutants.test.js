// A quick slice of what test/bench/mutate.js does at length.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../driver/api.ts';
import { fateOf, mutant } from '../support/mutants.js';
import { seeded } from '../support/random.js';

const program = `CORAL depot
COMMON (INTEGER g := 1; LABEL out; PROCEDURE q (VALUE));
EXTERNAL (INTEGER PROCEDURE emit / "putchar" (VALUE INTEGER));
ABSOLUTE (INTEGER port / 5242880);
SEGMENT main
BEGIN
  CONSTANT n := 2; DEFINE twice(e) "(e) * 2"; (a note)
  FIXED(16,4) ARRAY a, b[1:n], c[0:1, 0:1] := 1.5, (, -2);
  TABLE t [1, n] [f INTEGER 0; h UNSIGNED(4,2) 0, 8 PRESET 1, 2];
  OVERLAY a[2] WITH INTEGER w;
  SWITCH s := out;
  PROCEDURE q (VALUE u:v); COMMENT nothing; ;
  INTEGER RECURSIVE p (VALUE INTEGER i; LOCATION INTEGER j; LABEL l; PROCEDURE r (VALUE));
    ANSWER -i + twice(j);
  w := a[1] + h[0] * (w - 1) / BITS[2,1] w UNION HEX(1f) MASK w SLL 2;
  IF w < 1 OR w = 2 AND g <> 3 THEN GOTO s[1] ELSE [LOCATION(w)] := p (1, w, out, q);
  FOR w := 1, 2 STEP 1 UNTIL 3, w WHILE w < 0 DO
    BEGIN BYTE w; w := LITERAL(a); emit (IF w = 0 THEN "a" ELSE port) END loop;
out:
END
FINISH`;

test('a damaged program is compiled or refused, and never crashes the compiler', () => {
  assert.is(
    fateOf(() => compile(program)),
    'compiled',
  );
  const below = seeded(5);
  const fates = Array.from({ length: 150 }, () => {
    const text = mutant(program, below);
    try {
      return fateOf(() => compile(text, { verify: true }));
    } catch (thrown) {
      throw new Error(`${thrown.message}, on this program:\n${text}`, { cause: thrown });
    }
  });
  assert.equal([...new Set(fates)].sort(), ['compiled', 'refused']);
});

test.run();
