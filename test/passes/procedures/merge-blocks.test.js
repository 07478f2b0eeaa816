import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('merge-blocks');

test('inner declarations move to the head of their own body', () => {
  holds(
    `BEGIN INTEGER i;
       BEGIN INTEGER j;
         PROCEDURE p; IF i = 0 THEN BEGIN INTEGER k; k := j END;
         j := 1
       END
     END`,
    `BEGIN
       STATIC INTEGER i;
       INTEGER j;
       PROCEDURE p;
       BEGIN
         INTEGER k;
         IF i = 0 THEN
           k := j;
       END;
       j := 1;
     END;`,
  );
});

test.run();
