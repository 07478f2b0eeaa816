import { test } from 'uvu';
import { removeUnusedParameters } from '../../../passes/optimise/remove-unused-parameters.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  removeUnusedParameters,
  'removes one that is only handed round a recursion',
  `procedure f(row, n)
   entry:
     store [n], 0
     call @f(row, n)
     return
   exported procedure __coral_main()
   entry:
     call @f(96, 8)
     return`,
  `procedure f(n)
   entry:
     store [n], 0
     call @f(n)
     return
   exported procedure __coral_main()
   entry:
     call @f(8)
     return`,
);

keeps(
  removeUnusedParameters,
  'keeps those of an exported procedure',
  `exported procedure f(a, b) -> 1
   entry:
     return b`,
);

test.run();
