// Dumps show that a pass does what its author meant. This shows that it keeps the meaning.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { translate } from '../../../driver/translate.ts';
import { interpretTree } from '../../../interp/trees/interpret.ts';
import { fileAndLine } from '../../../passes/framework/span.ts';
import { passesFrom } from '../../support/compile.js';
import { randomArithmetic } from './random-arithmetic.js';

const names = passesFrom('encode-pairs', 'encode-presets');
const count = Number(process.env.PROGRAMS ?? 200);

/** How and where a run ended, and what it left in memory. */
function describe({ ending: { kind, message, span }, statics }) {
  const memory = [...statics].map(([name, bytes]) => `${name}: ${bytes}`);
  return [kind, message, span && fileAndLine(span), ...memory].join('\n');
}

/** Runs the output of every pass beside the oracle, and gives the way that they all ended. */
function assertAgreement(source, checks) {
  let oracle;
  function observe({ label }, { language, program }) {
    const run = () => interpretTree(language, program, { checks });
    if (label === 'resolve-scopes') oracle = run();
    if (!names.includes(label) || oracle.ending.kind === 'undefined') return;
    assert.snapshot(describe(run()), describe(oracle), `${label} differs on:\n${source}`);
  }
  translate(source, { until: names.at(-1), verify: true, checks, observe });
  return oracle.ending.kind;
}

const callsAndAddresses = `BEGIN
  INTEGER i, w, log, next, text; LONG INTEGER l; FIXED(16,4) x; INTEGER ARRAY a[0:3];
  INTEGER PROCEDURE meddle (VALUE BYTE n);
  BEGIN log := log * 10 + n; i := i + 1; w := w + 256; ANSWER n END;
  LONG INTEGER PROCEDURE big; ANSWER 5000000000 + meddle(9);
  FIXED(16,4) PROCEDURE half (VALUE FIXED(12,2) v); ANSWER v / 2;
  PROCEDURE note (VALUE u:v); next := next + u + v;
  BITS[4, 0] w := meddle(257);
  BITS[4, 4] a[i] := meddle(2);
  FOR a[i] := meddle(3) STEP meddle(1) UNTIL meddle(5) DO l := l + big / meddle(2);
  x := half(i) * half(1.3) + (big) / 4000000000;
  [LOCATION(log) + 1] := 7;
  note(x * 2); note(x); note(BYTE(200));
  text := BITS[16, 16] [INTEGER("ab")];
END`;

for (const checks of [false, true]) {
  test(`calls and addresses keep their order of evaluation, with checks ${checks}`, () => {
    assert.is(assertAgreement(callsAndAddresses, checks), 'exit');
  });

  test(`each pass agrees with the oracle on random arithmetic, with checks ${checks}`, () => {
    let finished = 0;
    for (let seed = 1; seed <= count; seed++) {
      if (assertAgreement(randomArithmetic(seed), checks) === 'exit') finished++;
    }
    assert.ok(finished > count / 3, `only ${finished} programs ran to their end`);
  });
}

test.run();
