import { test } from 'uvu';
import { testDiagnostics } from '../../support/diagnostics.js';

testDiagnostics(test, [
  ['BEGIN ‸PROCEDURE p; p END', "error: 'p' calls itself, so it must be declared RECURSIVE"],
  ['BEGIN RECURSIVE p; p END'],
  ['BEGIN RECURSIVE p; BEGIN ‸PROCEDURE q; p; q END END', "'q' calls itself through other"],
  ['COMMON (PROCEDURE q); BEGIN ‸PROCEDURE p; q; ‸PROCEDURE q; p END', "'p' calls", "'q' calls"],
  ['BEGIN PROCEDURE p; BEGIN PROCEDURE never called; p END END'],
  ['BEGIN PROCEDURE apply (PROCEDURE f); f; PROCEDURE p; apply (p) END'],
]);

test.run();
