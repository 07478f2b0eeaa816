import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('lower-label-parameters');

const program = `BEGIN
  PROCEDURE p(LABEL out); GOTO out;
  PROCEDURE q(LABEL away); BEGIN SWITCH s := away; p(away); p(s[1]) END;
  p(done); done:
END`;

test('a label is passed as a word', () => {
  holds(program, 'PROCEDURE p (VALUE INTEGER out);\nBEGIN\nGOTO AT[out];');
  holds(program, 'p(LABEL(done));');
});

test('a label parameter is handed on as it is', () => {
  holds(program, 'p(away);');
  holds(program, 'ANSWER away;');
});

test.run();
