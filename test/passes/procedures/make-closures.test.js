import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('make-closures');

const program = `BEGIN
  PROCEDURE f(VALUE INTEGER x); ;
  PROCEDURE apply(PROCEDURE g(VALUE INTEGER); VALUE INTEGER n); g(n);
  PROCEDURE relay(PROCEDURE h(VALUE INTEGER)); apply(h, 1);
  apply(f, 10)
END`;

test('a procedure is passed as its address, with its link hidden at the end', () => {
  holds(program, 'apply(&f, 10, LINK(f));');
  holds(program, 'PROCEDURE apply (VALUE INTEGER g; VALUE INTEGER n; VALUE INTEGER g.link);');
});

test('a formal procedure is called or handed on with the link that it came with', () => {
  holds(program, 'AT[g](n, g.link);');
  holds(program, 'apply(h, 1, h.link);');
});

test.run();
