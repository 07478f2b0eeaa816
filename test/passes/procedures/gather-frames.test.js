import { test } from 'uvu';
import { after } from './lowered.js';

const { holds, lacks } = after('gather-frames');

const program = `BEGIN PROCEDURE p;
  BEGIN INTEGER ARRAY own[0:1]; INTEGER ARRAY a[0:1]; INTEGER i;
    PROCEDURE q; i := a[0];
    own[0] := i
  END
END`;

test('only what inner procedures use goes into the frame, after a word for the link', () => {
  holds(program, 'INTEGER ARRAY p.frame[0:3];\nINTEGER ARRAY own[0:1];\nPROCEDURE q;');
  holds(program, 'INTEGER AT[&p.frame + 12] := INTEGER AT[&p.frame + 4];');
  holds(program, 'INTEGER AT[&own] := INTEGER AT[&p.frame + 12];');
});

test("a segment's data needs no frame", () => {
  lacks('BEGIN BEGIN INTEGER i; PROCEDURE q; i := 1; q END END', 'frame');
});

test.run();
