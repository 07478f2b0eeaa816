import { test } from 'uvu';
import { countDownLoops } from '../../../passes/optimise/count-down-loops.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  countDownLoops,
  'counts in 16 bits, since the array is small',
  `static a[400]
   procedure f(n)
   entry:
     if n < 0 goto done else before
   before:
     goto loop
   loop:
     i = phi(before: 0, loop: j)
     p = phi(before: @a, loop: q)
     store [p], 0
     q = p + 4
     j = i step 1
     if j <= n goto loop else done
   done:
     return`,
  `static a[400]
   procedure f(n)
   entry:
     if n < 0 goto done else before
   before:
     t.1 = n - 0
     t.2 = t.1 - 0
     t.3 = t.2 & 65535
     goto loop
   loop:
     i = phi(before: 0, loop: j)
     p = phi(before: @a, loop: q)
     left.1 = phi(before: t.3, loop: left.2)
     store [p], 0
     q = p + 4
     j = i step 1
     left.2 = left.1 + -1
     if.16 left.2 <> -1 goto loop else done
   done:
     return`,
);

rewrites(
  countDownLoops,
  'counts a whole word, since a call may end the program first',
  `static a[400]
   procedure f(n)
   entry:
     if n < 0 goto done else before
   before:
     goto loop
   loop:
     i = phi(before: 0, loop: j)
     p = phi(before: @a, loop: q)
     store [p], 0
     call @g()
     q = p + 4
     j = i step 1
     if j <= n goto loop else done
   done:
     return`,
  `static a[400]
   procedure f(n)
   entry:
     if n < 0 goto done else before
   before:
     t.1 = n - 0
     t.2 = t.1 - 0
     t.3 = t.2 + 1
     goto loop
   loop:
     i = phi(before: 0, loop: j)
     p = phi(before: @a, loop: q)
     left.1 = phi(before: t.3, loop: left.2)
     store [p], 0
     call @g()
     q = p + 4
     j = i step 1
     left.2 = left.1 + -1
     if left.2 <> 0 goto loop else done
   done:
     return`,
);

rewrites(
  countDownLoops,
  'counts a whole word for 65,537 trips',
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 0, loop: j)
     call @g()
     j = i step 1
     if j <= 65536 goto loop else done
   done:
     return`,
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 0, loop: j)
     left.1 = phi(entry: 65537, loop: left.2)
     call @g()
     j = i step 1
     left.2 = left.1 + -1
     if left.2 <> 0 goto loop else done
   done:
     return`,
);

keeps(
  countDownLoops,
  'leaves a loop that may start beyond its limit',
  `procedure f(n)
   entry:
     goto loop
   loop:
     i = phi(entry: 0, loop: j)
     j = i step 1
     if j <= n goto loop else done
   done:
     return`,
);

test.run();
