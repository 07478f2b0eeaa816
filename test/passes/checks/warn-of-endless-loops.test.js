import { test } from 'uvu';
import { assertDiagnostics, testDiagnostics } from '../../support/diagnostics.js';

const stuck = 'BEGIN INTEGER i; FOR i := ‸0 WHILE i < 9 DO i := i + 1 END';

testDiagnostics(test, [
  [stuck, /warning: 'i' is set back to this value.*for-while=once/s],
  ['BEGIN INTEGER i; FOR i := i WHILE i < 9 DO i := i + 1 END'],
  ['BEGIN INTEGER i, n; FOR i := 0 WHILE n < 9 DO n := n + 1 END'],
  [
    'BEGIN BYTE b; FOR b := ‸0 STEP 1 UNTIL 127 DO END',
    'warning: the last increment of this FOR overflows BYTE',
  ],
  ['BEGIN INTEGER i; FOR i := ‸i STEP -1 UNTIL -2147483648 DO END', 'overflows INTEGER'],
  ['BEGIN BYTE b; FOR b := 0 STEP 1 UNTIL 126, 1 STEP 63 UNTIL 126, 127 STEP 1 UNTIL 0 DO END'],
]);

test('a value that is assigned only once gets no warning', () => {
  assertDiagnostics(stuck.replace('‸', ''), [], { set: { 'for-while': 'once' } });
});

test.run();
