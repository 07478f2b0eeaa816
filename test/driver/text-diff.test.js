import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { diffLines, showChanges } from '../../driver/text-diff.ts';

test('both texts can be read back from their differences', () => {
  const lines = fc.array(fc.constantFrom(...'abcdef'), { maxLength: 20 });
  const without = (changes, mark) => changes.filter((c) => c.mark !== mark).map((c) => c.text);
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const changes = diffLines(before, after);
      assert.equal([without(changes, '+'), without(changes, '-')], [before, after]);
    }),
    { seed: 66 },
  );
});

test('only the neighbourhood of a change is shown', () => {
  assert.is(
    showChanges([...'abcdefgh'], [...'abcdXfgh']),
    '  ...\n  c\n  d\n- e\n+ X\n  f\n  g\n  ...\n',
  );
});

test.run();
