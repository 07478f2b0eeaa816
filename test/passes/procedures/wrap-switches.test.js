import { test } from 'uvu';
import { after, linked } from './lowered.js';

const { holds, lacks } = after('wrap-switches');

const passing = `BEGIN SWITCH s := a, b;
  PROCEDURE q(LABEL l); ;
  PROCEDURE p(SWITCH w); BEGIN q(w[1]); GOTO w[2] END;
  p(s); a: b:
END`;

test('a switch that is passed becomes a procedure', () => {
  holds(
    passing,
    `INTEGER PROCEDURE s (VALUE INTEGER index);
     BEGIN
       IF index u> 2 THEN
         ANSWER 0;
       CASE index OF
         ANSWER 0;
         ANSWER LABEL(a);
         ANSWER LABEL(b);
       END;
     END;`,
  );
  holds(passing, 'PROCEDURE p (INTEGER PROCEDURE w (VALUE INTEGER));');
});

test('the user of an element tests what it gets', () => {
  holds(passing, 'q(AT[{ t := w(1); IF t = 0 THEN FAIL switch; t }]);');
  holds(passing, 'GOTO AT[{ t := w(2); IF t = 0 THEN FAIL switch; t }];');
});

test('a switch that nobody else can use is dropped', () => {
  const common = 'COMMON (SWITCH s); BEGIN SWITCH s := a; GOTO s[1]; a: END';
  lacks(common, 'PROCEDURE');
  holds(common, 'COMMON INTEGER PROCEDURE s', linked);
});

test("another object's switch is an imported procedure", () => {
  holds(
    'COMMON (SWITCH s); BEGIN GOTO s[1] END',
    'EXTERNAL INTEGER PROCEDURE s (VALUE INTEGER);',
    linked,
  );
});

test.run();
