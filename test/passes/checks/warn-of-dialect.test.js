import { test } from 'uvu';
import { assertDiagnostics, testDiagnostics } from '../../support/diagnostics.js';

const forXgc = [
  [
    'BEGIN INTEGER i, j; [‸LOCATION(i) + 4] := [LOCATION(j) + 4] END',
    /warning: .*byte addresses.*--profile=xgc/s,
  ],
  ['BEGIN INTEGER ARRAY a[0:9]; [‸LOCATION(a[0]) + 4 * a[1]] := 0 END', 'byte addresses'],
  ['BEGIN INTEGER i, p; p := LOCATION(i); p := ‸p + 4; [p] := 0 END', 'byte addresses'],
  ['EXTERNAL (PROCEDURE puts (VALUE INTEGER)); BEGIN puts (‸"a") END', 'assume C strings'],
];

testDiagnostics(test, [
  ...forXgc,
  ['BEGIN INTEGER ARRAY a[0:9]; [LOCATION(a[0]) + 4] := 0 END'],
  ['BEGIN INTEGER i, p; p := LOCATION(i); [p + 4] := [p + 3] END'],
  ['LIBRARY (stdio); BEGIN print string ("a") END'],
]);

test('the xgc profile gives none of these warnings', () => {
  for (const [marked] of forXgc) assertDiagnostics(marked.replace('‸', ''), [], { profile: 'xgc' });
});

test.run();
