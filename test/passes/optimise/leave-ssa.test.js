import { test } from 'uvu';
import { leaveSsa } from '../../../passes/optimise/leave-ssa.ts';
import { rewrites } from './graphs.js';

rewrites(
  leaveSsa,
  'lets two phis swap their values',
  `procedure f() -> 1
   entry:
     goto loop
   loop:
     a = phi(entry: 1, loop: b)
     b = phi(entry: 2, loop: a)
     if a = 1 goto loop else done
   done:
     return b`,
  `procedure f() -> 1
   entry:
     a.1 = 1
     b.1 = 2
     goto loop
   loop:
     a = a.1
     b = b.1
     a.1 = b
     b.1 = a
     if a = 1 goto loop else done
   done:
     return b`,
);

rewrites(
  leaveSsa,
  'keeps the copy for the way out of a loop out of the loop',
  `procedure f(x) -> 1
   entry:
     if x = 0 goto done else loop
   loop:
     y = call @g()
     if y = 0 goto loop else done
   done:
     r = phi(entry: 0, loop: y)
     return r`,
  `procedure f(x) -> 1
   entry:
     r.1 = 0
     if x = 0 goto done else loop
   loop:
     y = call @g()
     if y = 0 goto loop else edge.1
   edge.1:
     r.1 = y
     goto done
   done:
     r = r.1
     return r`,
);

test.run();
