import { test } from 'uvu';
import { testDiagnostics } from '../../support/diagnostics.js';

testDiagnostics(test, [
  ['BEGIN ‸FIXED(8,2) PROCEDURE f; END', "error: 'f' is of type FIXED(8,2), but has no ANSWER"],
  ['BEGIN ‸INTEGER PROCEDURE f; BEGIN INTEGER PROCEDURE g; ANSWER 1; g END END', "'f' is of type"],
  ['BEGIN INTEGER PROCEDURE f; BEGIN PROCEDURE g; ; IF 1 = 2 THEN ANSWER 1 END END'],
  ['BEGIN INTEGER PROCEDURE f; ANSWER ‸* END', 'expected an operand'],
]);

test.run();
