import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('extend-bytes');

const within = (statements) => `EXTERNAL (BYTE PROCEDURE c);
BEGIN BYTE stored;
  BYTE PROCEDURE own(VALUE BYTE n); ANSWER n + 1;
  PROCEDURE p(VALUE INTEGER i; BYTE PROCEDURE f); BEGIN BYTE b; ${statements} END
END`;

test('a BYTE in a word is extended, unless it already is', () => {
  holds(within('b := i'), 'b := extend-8(i);');
  holds(within('b := 200'), 'b := -56;');
  holds(within('b := stored'), 'b := BYTE AT[&stored];');
  holds(within('stored := i'), 'BYTE AT[&stored] := i;');
});

test('so are parameters and answers', () => {
  holds(within('i := own(i)'), 'i := own(extend-8(i));');
  holds(within(''), 'ANSWER extend-8(n + 1);');
});

test('so is an answer that may come from C, if it is used', () => {
  holds(within('i := c; c'), 'i := extend-8(c());\nc();');
  holds(within('i := f'), 'i := extend-8(AT[f](f.link));');
});

test('so is the output of a CODE statement', () => {
  holds(within('CODE BEGIN "st %0" : "=d" (b) END'), 'END;\nb := extend-8(b);');
});

test.run();
