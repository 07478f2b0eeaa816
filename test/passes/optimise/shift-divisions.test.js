import { test } from 'uvu';
import { shiftDivisions } from '../../../passes/optimise/shift-divisions.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  shiftDivisions,
  'raises a negative number first',
  `procedure f(x) -> 2
   entry:
     q = x / 8
     r = x % 2
     return q, r`,
  `procedure f(x) -> 2
   entry:
     t.1 = x >> 31
     t.2 = t.1 & 7
     t.3 = x + t.2
     q = t.3 >> 3
     t.4 = x >>> 31
     t.5 = x + t.4
     t.6 = t.5 & -2
     r = x - t.6
     return q, r`,
);

keeps(
  shiftDivisions,
  'leaves other divisors',
  `procedure f(x) -> 2
   entry:
     q = x / 10
     r = x / -2147483648
     return q, r`,
);

test.run();
