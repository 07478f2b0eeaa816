import { test } from 'uvu';
import { after, linked } from './lowered.js';

const { holds, lacks } = after('watch-calls');

const calling = (statements) => `BEGIN
  PROCEDURE outer;
  BEGIN INTEGER i;
    INTEGER PROCEDURE leave; BEGIN GOTO done; ANSWER 0 END;
    PROCEDURE relay; leave;
    PROCEDURE stay; ;
    PROCEDURE apply(PROCEDURE f); f;
    ${statements};
  done:
  END
END`;
const watch = 'IF __coral_jump <> 0 THEN';

test('the owner of a label takes the jump, and any other caller returns', () => {
  holds(
    calling('relay'),
    `relay();
     ${watch}
       GOTO landing;
     done:
     RETURN;
     landing:
     IF __coral_jump = LABEL(done) THEN
     BEGIN
       __coral_jump := 0;
       GOTO done;
     END;
     RETURN;`,
  );
  holds(calling('relay'), `leave();\n${watch}\nGOTO landing;\nRETURN;\nlanding:\nRETURN;`);
});

test('a call in an expression is watched before its value is used', () => {
  holds(calling('i := leave'), `i := { t := leave(); ${watch} GOTO landing; t };`);
});

test('a call that cannot jump is not watched', () => {
  holds(calling('stay'), 'stay();\ndone:\nEND;');
});

test('a procedure parameter may jump only if some procedure that is passed may', () => {
  holds(calling('apply(relay)'), `AT[f](f.link);\n${watch}`);
  holds(calling('apply(stay)'), 'AT[f](f.link);\nEND;');
});

test('an import may jump only if it can call back', () => {
  const external = 'EXTERNAL (PROCEDURE c, d(PROCEDURE));';
  lacks(`${external} BEGIN c END`, '__coral_jump');
  holds(`${external} BEGIN c END`, `c();\n${watch}`, linked);
  holds(`${external} BEGIN PROCEDURE p; GOTO l; d(p); l: END`, `LINK(p));\n${watch}`);
});

test.run();
