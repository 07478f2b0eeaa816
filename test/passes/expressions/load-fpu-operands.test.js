import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dumpAfter } from '../../support/compile.js';
import { assertHolds } from '../../support/text.js';

const after = (code) =>
  dumpAfter(
    'load-fpu-operands',
    `BEGIN FLOATING x; LONG FLOATING y; INTEGER n; CODE BEGIN ${code} END END`,
    { fpu: '68881' },
  );

test('each operand goes through memory, in its own size', () => {
  assertHolds(
    after('"fsinx %1,%0" : "=f" (x) : "f" (y)'),
    'CODE BEGIN "fmove.d %1,%%fp1\\nfsinx %%fp1,%%fp0\\nfmove.s %%fp0,%0" : ' +
      '"=m" (x.1) : "m" (y.1) : END;',
  );
});

test('a tied input shares its register, and a clobbered one is avoided', () => {
  assertHolds(
    after('"fadd.l %2,%0" : "=f" (x) : "0" (n), "d" (n) : "fp0"'),
    '"fmove.l %1,%%fp1\\nfadd.l %2,%%fp1\\nfmove.s %%fp1,%0" : "=m" (x.1) : "m" (n.1), "d" (n.1)',
  );
});

test('there are only eight registers', () => {
  assert.throws(
    () => after(`"" : : ${Array(9).fill('"f" (x)')}`),
    /more registers than the 68881 has/,
  );
});

test.run();
