import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('lower-subscripts');

const reading = (element) => `BEGIN
  INTEGER ARRAY m[1:2, 1:3]; BYTE ARRAY b[0:9]; LONG INTEGER ARRAY l[-1:1]; INTEGER i, j;
  i := ${element}
END`;

test('a subscript is scaled by the size of what it steps over', () => {
  holds(reading('m[i, j]'), 'INTEGER AT[((&m + -16) + (i * 12)) + (j << 2)]');
  holds(reading('b[i]'), 'BYTE AT[&b + i]');
  holds(reading('l[i]'), 'LONG INTEGER AT[(&l + 8) + (i << 3)]');
});

test('a constant subscript needs no scaling at run time', () => {
  holds(reading('m[2, j]'), 'INTEGER AT[((&m + -16) + 24) + (j << 2)]');
});

test('a parameter is indexed from its origin', () => {
  holds(
    'BEGIN PROCEDURE p(INTEGER ARRAY a; VALUE INTEGER i, j); a[i, j] := 0 END',
    'INTEGER AT[(a.origin + (i * a.row)) + (j << 2)] := 0;',
  );
});

test.run();
