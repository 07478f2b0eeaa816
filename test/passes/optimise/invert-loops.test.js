import { test } from 'uvu';
import { invertLoops } from '../../../passes/optimise/invert-loops.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  invertLoops,
  'copies the test to the bottom',
  `procedure f(i, n)
   entry:
     goto loop
   loop:
     if i > n goto done else body
   body:
     i = i step 1
     goto loop
   done:
     return`,
  `procedure f(i, n)
   entry:
     goto loop
   loop:
     if i > n goto done else body
   body:
     i = i step 1
     goto again.1
   again.1:
     if i > n goto done else body
   done:
     return`,
);

keeps(
  invertLoops,
  'leaves a loop that tests at the bottom already',
  `procedure f(i, n)
   entry:
     goto loop
   loop:
     i = i + 1
     if i > n goto done else loop
   done:
     return`,
);

test.run();
