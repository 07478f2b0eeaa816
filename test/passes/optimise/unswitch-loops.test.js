import { test } from 'uvu';
import { unswitchLoops } from '../../../passes/optimise/unswitch-loops.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  unswitchLoops,
  "settles both tests of a step's sign",
  `procedure f(i, s)
   entry:
     goto loop
   loop:
     if s > 0 goto up else other
   up:
     if i > 9 goto done else other
   other:
     if s < 0 goto down else body
   down:
     if i < 9 goto done else body
   body:
     i = i step s
     goto loop
   done:
     return`,
  `procedure f(i, s)
   entry:
     goto loop
   loop:
     if s > 0 goto loop.1 else loop.2
   loop.1:
     goto up.1
   up.1:
     if i > 9 goto done else other.1
   other.1:
     goto body.1
   body.1:
     i = i step s
     goto loop.1
   loop.2:
     goto other.2
   other.2:
     if s < 0 goto down.2 else body.2
   down.2:
     if i < 9 goto done else body.2
   body.2:
     i = i step s
     goto loop.2
   done:
     return`,
);

keeps(
  unswitchLoops,
  'leaves a test of what the loop changes',
  `procedure f(s)
   entry:
     goto loop
   loop:
     if s > 0 goto up else body
   up:
     s = s - 1
     goto body
   body:
     goto loop`,
);

test.run();
