import { test } from 'uvu';
import { numberValues } from '../../../passes/optimise/number-values.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  numberValues,
  'sees through the order of operands',
  `procedure f(x, y) -> 1
   entry:
     a = x + y
     b = y + x
     c = a * b
     return c`,
  `procedure f(x, y) -> 1
   entry:
     a = x + y
     c = a * a
     return c`,
);

keeps(
  numberValues,
  'does not use a value from the other arm',
  `procedure f(x) -> 1
   entry:
     if x = 0 goto a else b
   a:
     p = x + 1
     return p
   b:
     q = x + 1
     return q`,
);

test.run();
