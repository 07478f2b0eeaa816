import { test } from 'uvu';
import { unfoldRecursion } from '../../../passes/optimise/unfold-recursion.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  unfoldRecursion,
  'does four levels in each activation',
  `procedure f(n)
   entry:
     m = n - 1
     call @f(m)
     store [n], m
     return`,
  `procedure f(n)
   entry:
     m = n - 1
     goto entry.1
   entry.1:
     n.1 = m
     m.1 = n.1 - 1
     goto entry.2
   entry.2:
     n.2 = m.1
     m.2 = n.2 - 1
     goto entry.3
   entry.3:
     n.3 = m.2
     m.3 = n.3 - 1
     call @f(m.3)
     store [n.3], m.3
     goto after.3
   after.3:
     store [n.2], m.2
     goto after.2
   after.2:
     store [n.1], m.1
     goto after.1
   after.1:
     store [n], m
     return`,
);

keeps(
  unfoldRecursion,
  'leaves a procedure with slots',
  `procedure f()
     slot s[400]
   entry:
     call @f()
     return`,
);

test.run();
