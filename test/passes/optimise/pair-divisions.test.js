import { test } from 'uvu';
import { pairDivisions } from '../../../passes/optimise/pair-divisions.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  pairDivisions,
  'asks for both results each time',
  `procedure f(a, b) -> 2
   entry:
     q = a / b
     r = a % b
     return q, r`,
  `procedure f(a, b) -> 2
   entry:
     q, remainder.1 = routine divide(a, b)
     quotient.1, r = routine divide(a, b)
     return q, r`,
);

keeps(
  pairDivisions,
  'leaves divisions of different operands',
  `procedure f(a, b) -> 2
   entry:
     q = a / b
     r = b % a
     return q, r`,
);

test.run();
