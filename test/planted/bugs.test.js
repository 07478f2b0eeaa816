// The tester can fail. For each planted bug, a random program shows it, the right pass is blamed,
// and the program reduces to a few lines.
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { workspace } from '../support/cli.js';
import { bugs } from './bugs.js';
import { plant } from './plant.js';

const { coral66, path } = workspace();

for (const bug of bugs) {
  test(`finds ${bug.name} in ${bug.pass}`, () => {
    const replaced = `--replace-pass ${bug.pass}=${plant(bug, path(`${bug.name}.ts`))}`;
    const { status, stdout } = coral66(
      `fuzz --seed ${bug.seed} --count 1 ${replaced} -o ${bug.name}`,
    );
    assert.is(status, 4, stdout);
    assert.match(stdout, new RegExp(`the pass ${bug.pass}(:\\d)? is at fault`));
    const reduced = readFileSync(path(`${bug.name}/seed-${bug.seed}.cor`), 'utf8');
    assert.ok(reduced.trimEnd().split('\n').length <= 25, reduced);
  });
}

test.run();
