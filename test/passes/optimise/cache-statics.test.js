import { test } from 'uvu';
import { cacheStatics } from '../../../passes/optimise/cache-statics.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  cacheStatics,
  'stores on the way out',
  `static sum[4]
   procedure f()
   entry:
     goto loop
   loop:
     t = load [@sum]
     u = t + 1
     store [@sum], u
     if u < 9 goto loop else done
   done:
     return`,
  `static sum[4]
   procedure f()
   entry:
     sum.1 = load [@sum]
     goto loop
   loop:
     t = sum.1
     u = t + 1
     sum.1 = u
     if u < 9 goto loop else leave.1
   leave.1:
     store [@sum], sum.1
     goto done
   done:
     return`,
);

keeps(
  cacheStatics,
  'leaves a variable that a call reads',
  `static sum[4]
   procedure g() -> 1
   entry:
     t = load [@sum]
     return t
   procedure f()
   entry:
     goto loop
   loop:
     store [@sum], 1
     u = call @g()
     if u < 9 goto loop else done
   done:
     return`,
);

keeps(
  cacheStatics,
  'leaves a variable that a pointer may reach',
  `static sum[4]
   procedure f(p)
   entry:
     x = expose @sum
     goto loop
   loop:
     store [@sum], 1
     u = load [p]
     if u < 9 goto loop else done
   done:
     return`,
);

keeps(
  cacheStatics,
  'leaves a loop that may end the program',
  `static sum[4]
   procedure f()
   entry:
     goto loop
   loop:
     store [@sum], 1
     call @__coral_linux(1, 0)
     goto loop`,
);

test.run();
