import { test } from 'uvu';
import { deriveCounters } from '../../../passes/optimise/derive-counters.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  deriveCounters,
  'finds the subscript only on a hit',
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 0, next: j)
     p = phi(entry: @text, next: q)
     x = load.8 [p]
     if x = 0 goto next else hit
   hit:
     call @g(i)
     goto next
   next:
     q = p + 1
     j = i step 1
     if j <= 9 goto loop else done
   done:
     return`,
  `procedure f()
   entry:
     t.1 = 0 - @text
     goto loop
   loop:
     i = phi(entry: 0, next: j)
     p = phi(entry: @text, next: q)
     x = load.8 [p]
     if x = 0 goto next else hit
   hit:
     t.2 = expose p
     i.1 = t.2 + t.1
     call @g(i.1)
     goto next
   next:
     q = p + 1
     j = i step 1
     if j <= 9 goto loop else done
   done:
     return`,
);

keeps(
  deriveCounters,
  'keeps a counter that every trip uses',
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 0, loop: j)
     p = phi(entry: @text, loop: q)
     store.8 [p], i
     q = p + 1
     j = i step 1
     if j <= 9 goto loop else done
   done:
     return`,
);

test.run();
