import { test } from 'uvu';
import { after } from '../procedures/lowered.js';

const { holds, lacks } = after('mark-volatile');

const using = (statements) => `ABSOLUTE (INTEGER ARRAY port/4096 [0:3]);
BEGIN INTEGER i; PROCEDURE clear(LOCATION INTEGER n); n := 0; ${statements} END`;

test('ABSOLUTE data is volatile, and other data is not', () => {
  holds(
    using('i := port[i]'),
    '\nINTEGER AT[&i] := VOLATILE INTEGER AT[&port + (INTEGER AT[&i] << 2)];',
  );
});

test('a parameter is volatile only if ABSOLUTE data is ever passed', () => {
  holds(using('clear(port[1])'), 'VOLATILE INTEGER AT[n] := 0;');
  lacks(using('port[1] := 0; clear(i)'), 'VOLATILE INTEGER AT[n]');
});

test.run();
