import { test } from 'uvu';
import { loopTailCalls } from '../../../passes/optimise/loop-tail-calls.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  loopTailCalls,
  'reads all arguments before it sets any',
  `procedure f(a, b) -> 1
   entry:
     if b = 0 goto done else more
   more:
     t = a % b
     a = call @f(b, t)
     goto done
   done:
     return a`,
  `procedure f(a, b) -> 1
   entry.1:
     goto entry
   entry:
     if b = 0 goto done else more
   more:
     t = a % b
     a.1 = b
     b.1 = t
     a = a.1
     b = b.1
     goto entry
   done:
     return a`,
);

keeps(
  loopTailCalls,
  'leaves a call whose result is worked on',
  `procedure f(n) -> 1
   entry:
     if n = 0 goto done else more
   more:
     r = call @f(0)
     n = r + 1
     goto done
   done:
     return n`,
);

keeps(
  loopTailCalls,
  'lets an endless recursion overflow the stack',
  `procedure f()
   entry:
     call @f()
     return`,
);

keeps(
  loopTailCalls,
  'leaves a procedure whose slots an argument may point into',
  `procedure f(p)
     slot s[4]
   entry:
     if p = 0 goto done else more
   more:
     call @f(^s)
     goto done
   done:
     return`,
);

test.run();
