// Random programs must behave after the optimiser as they did before, whichever passes are skipped.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../driver/fuzz/generate.ts';
import { memoryHost } from '../../../driver/hosts.ts';
import { allSteps } from '../../../driver/plan.ts';
import { codeRunner } from '../../../driver/run-code.ts';
import { translate } from '../../../driver/translate.ts';
import { interpretFlow } from '../../../interp/flow/interpret.ts';
import { Flow } from '../../../passes/languages/flow.ts';

const first = allSteps.findIndex(({ label }) => label === 'build-flow');
const last = allSteps.findIndex(({ label }) => label === 'remove-unused-names:2');
const optional = allSteps.slice(first + 1, last).filter((step) => step.optional);

function behaviour({ source, input, options }, request) {
  const { stage } = translate(source, { ...options, ...request, level: 2, verify: true });
  assert.is(stage.language, Flow);
  const host = memoryHost(input);
  const { ending } = interpretFlow(stage.program, { host, runCode: codeRunner(host) });
  return [ending.kind, ending.status, ending.message, [...host.written(1)]];
}

for (let seed = 1; seed <= 8; seed++) {
  test(`random program ${seed}, with a third of the passes left out`, () => {
    const program = generate(seed);
    const skipPasses = optional.filter((_, i) => (i + seed) % 3 === 0).map(({ label }) => label);
    assert.equal(
      behaviour(program, { until: allSteps[last].label, skipPasses }),
      behaviour(program, { until: allSteps[first].label }),
    );
  });
}

test.run();
