import { test } from 'uvu';
import { dumpAfter } from '../../support/compile.js';
import { assertHolds } from '../../support/text.js';

test('each type goes straight to its own printer', () => {
  const program = `LIBRARY (stdio);
    BEGIN BYTE b; print (b); print (1.5); print (FIXED(8,2)(1)); print (5000000000);
      print (LONG FLOATING(1)) END`;
  assertHolds(
    dumpAfter('specialise-print', program),
    `coral.printinteger(b.1);
     coral.printfloating(1.5);
     coral.printfixed(FIXED(8,2)(1));
     coral.printlong(5000000000);
     coral.printlongfloating(LONG FLOATING(1));`,
  );
});

test("a program's own print is left alone", () => {
  const program =
    'COMMON (PROCEDURE print (VALUE)); BEGIN PROCEDURE print (VALUE u:v); ; print (1) END';
  assertHolds(dumpAfter('specialise-print', program), 'END;\nprint(1);');
});

test.run();
