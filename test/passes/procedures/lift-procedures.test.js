import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('lift-procedures');

test('only local data stays inside a procedure', () => {
  holds(
    `BEGIN PROCEDURE p;
       BEGIN INTEGER n :=; INTEGER ARRAY a[0:1]; PROCEDURE q; ; q END
     END`,
    `STATIC INTEGER ARRAY n[0:0];
     PROCEDURE q;
     BEGIN
     END;
     PROCEDURE p;
     BEGIN
       INTEGER ARRAY a[0:1];
       q();
     END;`,
  );
});

test.run();
