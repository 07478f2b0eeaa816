import { test } from 'uvu';
import { forwardLoads } from '../../../passes/optimise/forward-loads.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  forwardLoads,
  'remembers past a store to other data, and to the next word',
  `static a[8]
   static b[4]
   procedure f(x) -> 1
   entry:
     store [@a], x
     store [@b], 1
     store [@a+4], 2
     y = load [@a]
     return y`,
  `static a[8]
   static b[4]
   procedure f(x) -> 1
   entry:
     store [@a], x
     store [@b], 1
     store [@a+4], 2
     return x`,
);

rewrites(
  forwardLoads,
  'extends a byte that was stored',
  `procedure f(p, x) -> 1
   entry:
     store.8 [p], x
     y = load.8u [p]
     return y`,
  `procedure f(p, x) -> 1
   entry:
     store.8 [p], x
     y = x & 255
     return y`,
);

keeps(
  forwardLoads,
  'forgets at a store through another pointer',
  `procedure f(p, q) -> 1
   entry:
     store [p], 1
     store [q], 2
     y = load [p]
     return y`,
);

keeps(
  forwardLoads,
  'forgets what a loop will write',
  `static a[4]
   procedure f()
   entry:
     store [@a], 1
     goto loop
   loop:
     y = load [@a]
     z = y + 1
     store [@a], z
     goto loop`,
);

keeps(
  forwardLoads,
  'reads a device each time',
  `procedure f() -> 2
   entry:
     x = load [4096] volatile
     y = load [4096] volatile
     return x, y`,
);

test.run();
