import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { run } from '../../../driver/api.ts';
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

test('a formal pair that stands for a BYTE leaves its neighbours alone', () => {
  const source = `LIBRARY ("stdio.h66"); BEGIN BYTE ARRAY b[0:3] := 1, 2, 3, 4;
    PROCEDURE p (LOCATION u:v); CODE BEGIN "moveq #9,%0" : "=d" (u) END;
    p (b[1]); print (b[0]); print (b[1]); print (b[2]) END`;
  assert.is(run(source).stdout, '193');
});

test('whole words are left alone', () => {
  becomes(
    'CODE BEGIN "clr.l %0" : "=d" (a[i]) END',
    'CODE BEGIN "clr.l %0" : "=d" (a[i]) : : END;',
  );
});

test.run();
