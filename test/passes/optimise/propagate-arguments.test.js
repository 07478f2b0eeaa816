import { test } from 'uvu';
import { propagateArguments } from '../../../passes/optimise/propagate-arguments.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  propagateArguments,
  'follows a constant through a recursion',
  `procedure f(a, n)
   entry:
     store [a], n
     m = n - 1
     call @f(a, m)
     return
   exported procedure __coral_main()
   entry:
     call @f(@data, 3)
     return`,
  `procedure f(a, n)
   entry:
     store [@data], n
     m = n - 1
     call @f(@data, m)
     return
   exported procedure __coral_main()
   entry:
     call @f(@data, 3)
     return`,
);

keeps(
  propagateArguments,
  'leaves a parameter that calls disagree on',
  `procedure f(a) -> 1
   entry:
     return a
   exported procedure __coral_main()
   entry:
     call @f(1)
     call @f(2)
     return`,
);

keeps(
  propagateArguments,
  'leaves a procedure whose address is taken',
  `procedure f(a) -> 1
   entry:
     return a
   exported procedure __coral_main()
   entry:
     call @f(1)
     call @other(@f)
     return`,
);

keeps(
  propagateArguments,
  'leaves a parameter that is assigned',
  `procedure f(a) -> 1
   entry:
     a = a + 1
     return a
   exported procedure __coral_main()
   entry:
     call @f(1)
     return`,
);

test.run();
