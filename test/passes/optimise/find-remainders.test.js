import { test } from 'uvu';
import { findRemainders } from '../../../passes/optimise/find-remainders.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  findRemainders,
  'cancels the subtractions',
  `procedure f(a, b) -> 1
   entry:
     q = a / b
     p = b * q
     r = a - p
     return r`,
  `procedure f(a, b) -> 1
   entry:
     q = a / b
     t.1 = a % b
     p = a - t.1
     return t.1`,
);

keeps(
  findRemainders,
  'leaves a product by something else',
  `procedure f(a, b) -> 1
   entry:
     q = a / b
     p = q * a
     r = a - p
     return r`,
);

test.run();
