import { test } from 'uvu';
import { threadJumps } from '../../../passes/optimise/thread-jumps.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  threadJumps,
  'skips the test of a flag that was just set',
  `procedure f(x)
   entry:
     if x < 0 goto set else check
   set:
     x = 1
     goto check
   check:
     if x = 0 goto a else b
   a:
     call @g()
     goto b
   b:
     return`,
  `procedure f(x)
   entry:
     if x < 0 goto set else check
   set:
     x = 1
     goto b
   check:
     if x = 0 goto a else b
   a:
     call @g()
     goto b
   b:
     return`,
);

keeps(
  threadJumps,
  'makes no second way into a loop',
  `procedure f()
   entry:
     i = 0
     goto loop
   loop:
     if i > 9 goto done else body
   body:
     i = i + 1
     goto loop
   done:
     return`,
);

test.run();
