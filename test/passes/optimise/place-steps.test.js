import { test } from 'uvu';
import { placeSteps } from '../../../passes/optimise/place-steps.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  placeSteps,
  'steps up after the access',
  `procedure f()
   entry:
     goto loop
   loop:
     p = phi(entry: @a, loop: q)
     t = p + 8
     x = load [t]
     call @g(x)
     q = p + 4
     goto loop`,
  `procedure f()
   entry:
     goto loop
   loop:
     p.1 = phi(entry: @a+8, loop: p.2)
     p = p.1 + -8
     t = p + 8
     x = load [t]
     p.2 = p.1 + 4
     call @g(x)
     q = p + 4
     goto loop`,
);

rewrites(
  placeSteps,
  'steps down before the access',
  `procedure f()
   entry:
     goto loop
   loop:
     p = phi(entry: @a+40, loop: q)
     store.8 [p], 0
     q = p + -1
     goto loop`,
  `procedure f()
   entry:
     goto loop
   loop:
     p.1 = phi(entry: @a+41, loop: p.2)
     p = p.1 + -1
     p.2 = p.1 + -1
     store.8 [p], 0
     q = p + -1
     goto loop`,
);

keeps(
  placeSteps,
  'leaves an access that some trips skip',
  `procedure f(x)
   entry:
     goto loop
   loop:
     p = phi(entry: @a, next: q)
     if x = 0 goto next else set
   set:
     store [p], 0
     goto next
   next:
     q = p + 4
     goto loop`,
);

test.run();
