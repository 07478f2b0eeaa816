import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { diff, run } from '../../driver/api.ts';
import { withStdio, workspace } from '../support/cli.js';
import { testWith } from '../support/tools.js';

// The program first plays the ROM: move.l 4(%sp),%d0; add.l %d0,%d0; rts.
const source = withStdio(
  `PROCEDURE apply (INTEGER PROCEDURE f (VALUE INTEGER)); print (f (4));
   rom[0] := HEX(202F0004); rom[1] := HEX(D0804E75);
   print (twice (21)); apply (twice)`,
  `ABSOLUTE (INTEGER ARRAY rom / 5242880 [0:1];
             INTEGER PROCEDURE twice / 5242880 (VALUE INTEGER));`,
);

test('an ABSOLUTE procedure is called at its address, by the C convention', () => {
  for (const level of [0, 1, 2]) assert.is(run(source, { level }).stdout, '428');
});

testWith(test, ['qemu-m68k'], 'and so it is under QEMU', () => {
  const { coral66, path } = workspace({ 'a.cor': source });
  coral66('a.cor');
  assert.is(String(spawnSync('qemu-m68k', ['-cpu', 'm68000', path('a.out')]).stdout), '428');
});

test('the oracle cannot run it, which is no disagreement', () => {
  assert.equal(diff(source), {
    kind: 'inconclusive',
    message: "the oracle cannot go on: '0x500000' is not defined in the Coral sources",
  });
});

test.run();
