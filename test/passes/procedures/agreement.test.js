// Dumps show that a pass does what its author meant. This shows that it keeps the meaning.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { memoryHost } from '../../../driver/hosts.ts';
import { interpretStage } from '../../../driver/interpret.ts';
import { translate } from '../../../driver/translate.ts';
import { position } from '../../../passes/framework/span.ts';
import { passesFrom } from '../../support/compile.js';
import { linked } from './lowered.js';
import { programs } from './programs.js';

/** The passes whose output is a tree. */
const names = passesFrom('place-code-operands', 'build-flow');
const prelude = 'LIBRARY ("stdio.h66"); DEFINE put(n) "BEGIN print(n); print char(32) END"; ';

/** What the program prints, followed by any error that ends it. */
function behaviour(stage, checks) {
  const host = memoryHost();
  const { ending } = interpretStage(stage, { host, checks, maxSteps: 1e6 });
  const text = new TextDecoder().decode(host.written(1));
  if (ending.kind === 'exit') return text.trim();
  return `${text}${ending.message} at line ${ending.span && position(ending.span).line}`;
}

for (const [title, { source, prints, options }] of Object.entries(programs)) {
  test(title, () => {
    for (const variant of [{}, { level: 0, ...linked }]) {
      const seen = [];
      function observe({ label }, stage) {
        if (!names.includes(label)) return;
        seen.push(label);
        assert.is(behaviour(stage, options?.checks ?? false), prints, `after ${label}`);
      }
      translate(prelude + source, {
        ...options,
        ...variant,
        until: names.at(-1),
        verify: true,
        observe,
      });
      assert.is(seen.at(-1), names.at(-1));
    }
  });
}

test.run();
