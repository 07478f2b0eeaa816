import { test } from 'uvu';
import { promoteSlots } from '../../../passes/optimise/promote-slots.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  promoteSlots,
  'makes a temporary of a byte, and extends it when it is read',
  `procedure f(x) -> 1
     slot b[4]
   entry:
     store.8 [^b], x
     y = load.8 [^b]
     return y`,
  `procedure f(x) -> 1
   entry:
     b.1 = x
     y = extend-8 b.1
     return y`,
);

keeps(
  promoteSlots,
  'leaves a slot whose address is handed on',
  `procedure f() -> 1
     slot s[4]
   entry:
     call @g(^s)
     y = load [^s]
     return y`,
);

keeps(
  promoteSlots,
  'leaves a slot that is read at another width',
  `procedure f(x) -> 1
     slot s[4]
   entry:
     store [^s], x
     y = load.8 [^s+3]
     return y`,
);

test.run();
