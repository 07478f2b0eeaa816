import { test } from 'uvu';
import { peelBaseCases } from '../../../passes/optimise/peel-base-cases.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  peelBaseCases,
  'tests before the call',
  `procedure f(n) -> 1
   entry:
     if n < 2 goto base else more
   base:
     return n
   more:
     m = n - 1
     a = call @f(m)
     r = a * n
     return r`,
  `procedure f(n) -> 1
   entry:
     if n < 2 goto base else more
   base:
     return n
   more:
     m = n - 1
     goto entry.1
   entry.1:
     n.1 = m
     if n.1 < 2 goto base.1 else more.1
   more.1:
     result.2 = call @f(n.1)
     a = result.2
     goto after.1
   base.1:
     a = n.1
     goto after.1
   after.1:
     r = a * n
     return r`,
);

keeps(
  peelBaseCases,
  'does not do a store twice',
  `procedure f(n) -> 1
   entry:
     store [n], 0
     if n < 2 goto base else more
   base:
     return n
   more:
     m = n - 1
     a = call @f(m)
     r = a * n
     return r`,
);

test.run();
