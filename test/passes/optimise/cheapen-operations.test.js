import { test } from 'uvu';
import { cheapenOperations } from '../../../passes/optimise/cheapen-operations.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  cheapenOperations,
  'multiplies halves, and shifts what is not negative',
  `procedure f(x, p) -> 2
   entry:
     a = x & 4095
     b = load.8 [p]
     c = extend-16 b
     m = a * c
     q = a / 8
     return m, q`,
  `procedure f(x, p) -> 2
   entry:
     a = x & 4095
     b = load.8 [p]
     m = a muls b
     q = a >>> 3
     return m, q`,
);

keeps(
  cheapenOperations,
  'leaves operands that may be too wide, or negative',
  `procedure f(x) -> 2
   entry:
     a = x & 131071
     m = a * a
     q = x / 8
     return m, q`,
);

test.run();
