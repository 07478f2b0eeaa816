import { test } from 'uvu';
import { branchOnSigns } from '../../../passes/optimise/branch-on-signs.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  branchOnSigns,
  'adds the bias only to a negative number',
  `procedure f(x) -> 1
   entry:
     s = x >> 31
     b = s & 7
     r = x + b
     h = r >>> 31
     r = r + h
     return r`,
  `procedure f(x) -> 1
   entry:
     r = x
     if r >= 0 goto raised.1 else raise.1
   raise.1:
     r = r + 7
     goto raised.1
   raised.1:
     r = r
     if r >= 0 goto raised.2 else raise.2
   raise.2:
     r = r + 1
     goto raised.2
   raised.2:
     return r`,
);

keeps(
  branchOnSigns,
  'keeps a sign that is needed anyway, or is of another number',
  `procedure f(x, y) -> 2
   entry:
     s = x >> 31
     b = s & 7
     r = x + b
     h = y >>> 31
     r = r + h
     return r, s`,
);

test.run();
