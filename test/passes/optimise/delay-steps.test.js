import { test } from 'uvu';
import { delaySteps } from '../../../passes/optimise/delay-steps.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  delaySteps,
  'steps after the last use of the old value',
  `procedure f()
   entry:
     goto loop
   loop:
     p = phi(entry: @a, loop: q)
     q = p + 8
     store [p], 0
     goto loop`,
  `procedure f()
   entry:
     goto loop
   loop:
     p = phi(entry: @a, loop: q)
     store [p], 0
     q = p + 8
     goto loop`,
);

rewrites(
  delaySteps,
  'steps on each way round',
  `procedure f(x)
   entry:
     goto loop
   loop:
     p = phi(entry: 0, a: q, b: q)
     q = p + 1
     if x = 0 goto a else b
   a:
     call @g(p)
     goto loop
   b:
     goto loop`,
  `procedure f(x)
   entry:
     goto loop
   loop:
     p = phi(entry: 0, a: q.1, b: q.2)
     q = p + 1
     if x = 0 goto a else b
   a:
     call @g(p)
     q.1 = p + 1
     goto loop
   b:
     q.2 = p + 1
     goto loop`,
);

keeps(
  delaySteps,
  'does not pass a use of the new value',
  `procedure f()
   entry:
     goto loop
   loop:
     p = phi(entry: @a, loop: q)
     q = p + 8
     store [q], 0
     store [p], 1
     goto loop`,
);

test.run();
