import { test } from 'uvu';
import { assertSame } from '../../support/text.js';
import { after, linked } from './lowered.js';

const { dump, holds, lacks } = after('wrap-segments');

test('a segment becomes a procedure, and its declarations globals', () => {
  assertSame(
    dump('one BEGIN BEGIN INTEGER ARRAY a[0:1]; a[0] := 1 END END; idle BEGIN INTEGER i; END'),
    `STATIC INTEGER ARRAY a[0:1];
     PROCEDURE one;
     BEGIN
       INTEGER AT[&a] := 1;
     END;
     STATIC INTEGER i;
     SEGMENT __coral_main
     BEGIN
       one();
     END;`,
  );
});

test("a segment's label becomes a procedure that enters the segment", () => {
  const program = 'COMMON (LABEL next); one BEGIN GOTO next END; two BEGIN next: END';
  holds(program, '__coral_jump := &next;\nRETURN;');
  holds(program, 'COMMON PROCEDURE next;\nBEGIN\ntwo();\nEND;');
  holds(program, '__coral_jump := 0;\nGOTO next.here;');
  holds(
    program,
    `one();
     __coral_main.next:
     IF __coral_jump = 0 THEN
       RETURN;
     AT[__coral_jump]();
     GOTO __coral_main.next;`,
  );
});

test("another object's label is an imported procedure", () => {
  holds('COMMON (LABEL next); BEGIN GOTO next END', 'EXTERNAL PROCEDURE next;', linked);
});

test('an object with nothing to start has no main segment', () => {
  lacks('COMMON (PROCEDURE p); BEGIN PROCEDURE p; ; END', 'SEGMENT', linked);
});

test.run();
