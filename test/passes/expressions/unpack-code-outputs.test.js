import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = 'TABLE t [1, 2] [gain UNSIGNED(8) 0, 4]; INTEGER i; INTEGER ARRAY a[0:1]';
const becomes = rewrites('unpack-code-outputs', declarations);

test('a field is assigned afterwards, at an entry that was found before', () => {
  becomes(
    'CODE BEGIN "clr.l %0" : "=d" (gain[i]), "=d" (i) END',
    `entry := i;
     CODE BEGIN "clr.l %0" : "=d" (output), "=d" (i) : : END;
     gain[entry] := output;`,
  );
});

test('so is a BITS output', () => {
  becomes(
    'CODE BEGIN "clr.l %0" : "=d" (BITS[4, 8] a[i]) END',
    `place := &a[i];
     CODE BEGIN "clr.l %0" : "=d" (output) : : END;
     BITS[4, 8] INTEGER AT[place] := output;`,
  );
});

test('whole words are left alone', () => {
  becomes(
    'CODE BEGIN "clr.l %0" : "=d" (a[i]) END',
    'CODE BEGIN "clr.l %0" : "=d" (a[i]) : : END;',
  );
});

test.run();
