import { test } from 'uvu';
import { unrollLoops } from '../../../passes/optimise/unroll-loops.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  unrollLoops,
  'does the odd trips first',
  `procedure f(p)
   entry:
     goto outer
   outer:
     n = call @g()
     goto loop
   loop:
     store.8 [p], 0
     p = p + 1
     n = n + -1
     if.16 n <> -1 goto loop else outer`,
  `procedure f(p)
   entry:
     goto outer
   outer:
     n = call @g()
     goto loop
   loop:
     odds.1 = n & 3
     goto odd.1
   odd.1:
     store.8 [p], 0
     p = p + 1
     odds.1 = odds.1 + -1
     if.16 odds.1 <> -1 goto odd.1 else rest.1
   rest.1:
     groups.1 = n >>> 2
     goto again.1
   more.1:
     store.8 [p], 0
     p = p + 1
     store.8 [p], 0
     p = p + 1
     store.8 [p], 0
     p = p + 1
     store.8 [p], 0
     p = p + 1
     goto again.1
   again.1:
     groups.1 = groups.1 + -1
     if.16 groups.1 <> -1 goto more.1 else outer`,
);

rewrites(
  unrollLoops,
  'divides ten trips into two groups',
  `procedure f(p)
   entry:
     goto outer
   outer:
     n = 9
     goto loop
   loop:
     x = load [p]
     p = x + 4
     n = n + -1
     if.16 n <> -1 goto loop else outer`,
  `procedure f(p)
   entry:
     goto outer
   outer:
     n = 9
     goto loop
   loop:
     groups.1 = 1
     goto more.1
   more.1:
     x.1 = load [p]
     p = x.1 + 4
     x.2 = load [p]
     p = x.2 + 4
     x.3 = load [p]
     p = x.3 + 4
     x.4 = load [p]
     p = x.4 + 4
     x.5 = load [p]
     p = x.5 + 4
     groups.1 = groups.1 + -1
     if.16 groups.1 <> -1 goto more.1 else outer`,
);

keeps(
  unrollLoops,
  'leaves a body that reads the count',
  `procedure f(p)
   entry:
     goto outer
   outer:
     n = 7
     goto loop
   loop:
     store [p], n
     n = n + -1
     if.16 n <> -1 goto loop else outer`,
);

const fourTrips = (code) => `procedure f(p)
   entry:
     goto outer
   outer:
     n = 3
     goto loop
   loop:
     ${code}`;

rewrites(
  unrollLoops,
  'needs no count for a single group',
  fourTrips('store [p], 0\n n = n + -1\n if.16 n <> -1 goto loop else outer'),
  fourTrips(`${'store [p], 0\n'.repeat(4)} goto outer`),
);

test.run();
