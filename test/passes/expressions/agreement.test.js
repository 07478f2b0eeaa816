// Dumps show that a pass does what its author meant. This shows that it keeps the meaning.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { translate } from '../../../driver/translate.ts';
import { interpretTree } from '../../../interp/trees/interpret.ts';
import { expressionPasses } from '../../../passes/expression-passes.ts';
import { randomArithmetic } from './random-arithmetic.js';

const names = expressionPasses.map((pass) => pass.name);
const count = Number(process.env.PROGRAMS ?? 200);

/** How the program ends and what it leaves in memory: by the oracle, then after each pass. */
function outcomes(source, checks) {
  const found = [];
  function observe({ label }, { language, program }) {
    if (label !== 'resolve-scopes' && !names.includes(label)) return;
    if (found[0]?.kind === 'undefined') return;
    const { ending, statics } = interpretTree(language, program, { checks });
    const memory = [...statics].map(([name, bytes]) => `${name}: ${bytes}`);
    found.push({
      label,
      kind: ending.kind,
      text: [ending.kind, ending.message, ...memory].join('\n'),
    });
  }
  translate(source, { until: names.at(-1), verify: true, checks, observe });
  return found;
}

for (const checks of [false, true]) {
  test(`each pass agrees with the oracle on random arithmetic, with checks ${checks}`, () => {
    let finished = 0;
    for (let seed = 1; seed <= count; seed++) {
      const source = randomArithmetic(seed);
      const [oracle, ...lowered] = outcomes(source, checks);
      if (oracle.kind === 'exit') finished++;
      for (const { label, text } of lowered) {
        assert.snapshot(text, oracle.text, `${label} differs on seed ${seed}:\n${source}`);
      }
    }
    assert.ok(finished > count / 3, `only ${finished} programs ran to their end`);
  });
}

test.run();
