import { test } from 'uvu';
import { hoistInvariants } from '../../../passes/optimise/hoist-invariants.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  hoistInvariants,
  'moves a load and what depends on it',
  `static n[4]
   static out[4]
   procedure f()
   entry:
     goto loop
   loop:
     a = load [@n]
     b = a << 2
     store [@out], b
     goto loop`,
  `static n[4]
   static out[4]
   procedure f()
   entry:
     a = load [@n]
     b = a << 2
     goto loop
   loop:
     store [@out], b
     goto loop`,
);

keeps(
  hoistInvariants,
  'leaves a guarded division and a guarded load',
  `procedure f(a, p)
   entry:
     goto loop
   loop:
     if p = 0 goto done else body
   body:
     q = a / p
     x = load [p]
     if q = x goto loop else done
   done:
     return`,
);

keeps(
  hoistInvariants,
  'leaves a load of what the loop may write',
  `static n[4]
   procedure f()
   entry:
     goto loop
   loop:
     a = load [@n]
     call @g(a)
     goto loop`,
);

test.run();
