import { test } from 'uvu';
import { reduceMultiplies } from '../../../passes/optimise/reduce-multiplies.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  reduceMultiplies,
  'steps the product',
  `procedure f(row)
   entry:
     goto loop
   loop:
     i = phi(entry: 2, loop: j)
     t = i * row
     call @g(t)
     j = i + 1
     goto loop`,
  `procedure f(row)
   entry:
     t.1 = 2 * row
     t.2 = 1 * row
     goto loop
   loop:
     i = phi(entry: 2, loop: j)
     multiple.1 = phi(entry: t.1, loop: multiple.2)
     t = multiple.1
     call @g(t)
     j = i + 1
     multiple.2 = multiple.1 + t.2
     goto loop`,
);

keeps(
  reduceMultiplies,
  'leaves a square',
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 2, loop: j)
     t = i * i
     call @g(t)
     j = i + 1
     goto loop`,
);

test.run();
