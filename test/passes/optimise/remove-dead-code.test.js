import { test } from 'uvu';
import { removeDeadCode } from '../../../passes/optimise/remove-dead-code.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  removeDeadCode,
  'removes a counter that only feeds itself',
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 0, loop: j)
     j = i + 1
     x = load [@data]
     call @g()
     goto loop`,
  `procedure f()
   entry:
     goto loop
   loop:
     call @g()
     goto loop`,
);

keeps(
  removeDeadCode,
  'keeps a load that may fault, and one from a device',
  `procedure f(p)
   entry:
     x = load [p]
     y = load [4096] volatile
     return`,
);

test.run();
