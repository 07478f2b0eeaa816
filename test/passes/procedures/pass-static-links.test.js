import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('pass-static-links');

const program = `BEGIN
  PROCEDURE apply(PROCEDURE f); f;
  PROCEDURE p;
  BEGIN INTEGER i;
    PROCEDURE set; i := 1;
    PROCEDURE free; ;
    PROCEDURE middle; BEGIN PROCEDURE inner; set; inner END;
    middle; apply(set); apply(free)
  END
END`;

test("an inner procedure reaches its parent's frame through its link", () => {
  holds(program, 'PROCEDURE set (VALUE INTEGER set.link);\nBEGIN\nINTEGER AT[set.link + 4] := 1;');
  holds(program, 'apply(&set, &p.frame);');
});

test('to go further out it follows the links that the frames keep', () => {
  holds(program, 'set(INTEGER AT[inner.link]);');
  holds(program, 'INTEGER AT[&middle.frame] := middle.link;\ninner(&middle.frame);');
  holds(program, 'middle(&p.frame);');
});

test('a procedure that needs nothing from outside gets no link', () => {
  holds(program, 'PROCEDURE free;');
  holds(program, 'apply(&free, 0);');
});

test.run();
