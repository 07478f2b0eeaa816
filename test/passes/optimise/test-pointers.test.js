import { test } from 'uvu';
import { testPointers } from '../../../passes/optimise/test-pointers.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  testPointers,
  'compares the pointer with its last place',
  `static flags[100]
   procedure f(x, n)
   entry:
     m = x & 15
     s = m + 1
     if n < 0 goto done else before
   before:
     goto loop
   loop:
     k = phi(before: 0, loop: l)
     p = phi(before: @flags, loop: q)
     store.8 [p], 0
     q = p + s
     l = k step s
     if l <= n goto loop else done
   done:
     return`,
  `static flags[100]
   procedure f(x, n)
   entry:
     m = x & 15
     s = m + 1
     if n < 0 goto done else before
   before:
     t.1 = n - 0
     t.2 = @flags + t.1
     goto loop
   loop:
     k = phi(before: 0, loop: l)
     p = phi(before: @flags, loop: q)
     store.8 [p], 0
     q = p + s
     l = k step s
     if q u<= t.2 goto loop else done
   done:
     return`,
);

keeps(
  testPointers,
  'leaves a loop whose step may be huge',
  `static flags[100]
   procedure f(x, n)
   entry:
     m = x >>> 2
     s = m + 1
     if n < 0 goto done else before
   before:
     goto loop
   loop:
     k = phi(before: 0, loop: l)
     p = phi(before: @flags, loop: q)
     store.8 [p], 0
     q = p + s
     l = k step s
     if l <= n goto loop else done
   done:
     return`,
);

test.run();
