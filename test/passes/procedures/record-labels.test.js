import { test } from 'uvu';
import { after } from './lowered.js';

const { holds, lacks } = after('record-labels');

const program = `BEGIN
  PROCEDURE leave(LABEL out); GOTO out;
  PROCEDURE p; BEGIN leave(done); unused: done: END;
  leave(last); last:
END`;

test("a procedure's label is known by the address of a local", () => {
  holds(program, 'BEGIN\nINTEGER done.record;\nleave(&done.record);');
  holds(program, 'IF __coral_jump = &done.record THEN');
});

test("a segment's label gets no record, nor does one that is never a value", () => {
  lacks(program, /(last|unused).record/);
});

test.run();
