import { test } from 'uvu';
import { inlineCalls } from '../../../passes/optimise/inline-calls.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  inlineCalls,
  'moves a procedure that is called once, with a slot of its own',
  `procedure twice(n) -> 1
     slot s[4]
   entry:
     store [^s], n
     t = n + n
     return t
   exported procedure __coral_main()
   entry:
     y = call @twice(21)
     store [@out], y
     return`,
  `exported procedure __coral_main()
     slot s.1[4]
   entry:
     goto entry.1
   entry.1:
     store [^s.1], 21
     t.1 = 21 + 21
     y = t.1
     goto after.1
   after.1:
     store [@out], y
     return`,
);

keeps(
  inlineCalls,
  'leaves a recursive procedure',
  `procedure f()
   entry:
     call @f()
     return
   exported procedure __coral_main()
   entry:
     call @f()
     return`,
);

keeps(
  inlineCalls,
  'does not copy a body that is seldom called',
  `procedure f()
   entry:
     store [@a], 1
     store [@b], 2
     return
   exported procedure __coral_main()
   entry:
     call @f()
     call @f()
     return`,
);

rewrites(
  inlineCalls,
  'copies a small body into a loop',
  `procedure f()
   entry:
     store [@a], 1
     store [@b], 2
     return
   exported procedure __coral_main()
   entry:
     call @f()
     goto loop
   loop:
     call @f()
     goto loop`,
  `procedure f()
   entry:
     store [@a], 1
     store [@b], 2
     return
   exported procedure __coral_main()
   entry:
     call @f()
     goto loop
   loop:
     goto entry.1
   entry.1:
     store [@a], 1
     store [@b], 2
     goto after.1
   after.1:
     goto loop`,
);

test.run();
