import { test } from 'uvu';
import { after, linked } from './lowered.js';

const { holds, lacks } = after('accept-c-callers');

const program = `COMMON (PROCEDURE sum(INTEGER ARRAY));
EXTERNAL (PROCEDURE other(INTEGER ARRAY));
BEGIN INTEGER ARRAY v[1:2];
  PROCEDURE sum(INTEGER ARRAY a); other(a);
  PROCEDURE private(INTEGER ARRAY b; PROCEDURE f(INTEGER ARRAY)); f(b);
  private(v, sum)
END`;

test('a COMMON procedure counts from 0 unless the call was signed', () => {
  holds(program, 'IF __coral_callee <> &sum THEN\nBEGIN\na.origin := &a;\na.row := 0;', linked);
  holds(program, 'END;\n__coral_callee := 0;', linked);
});

test('a call that may reach such a procedure is signed last of all', () => {
  holds(program, 'other(a, a.origin, a.row, { __coral_callee := &other; a.bounds });', linked);
  holds(program, 'b.bounds, { __coral_callee := f; f.link });', linked);
});

test('what C cannot call pays nothing', () => {
  lacks(program, '&private', linked);
  lacks(program, '__coral_callee');
});

test.run();
