import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('return-far-jumps');

test('a procedure leaves its jump pending, and returns', () => {
  holds('BEGIN PROCEDURE p(LABEL out); GOTO out; p(l); l: END', '__coral_jump := out;\nRETURN;');
});

test('a segment still jumps', () => {
  holds('COMMON (LABEL l); one BEGIN GOTO l END; two BEGIN l: END', 'GOTO AT[LABEL(l)];');
});

test.run();
