import { test } from 'uvu';
import { removeDeadStores } from '../../../passes/optimise/remove-dead-stores.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  removeDeadStores,
  'keeps only the last',
  `procedure f(p)
   entry:
     store [p], 1
     store [p], 2
     return`,
  `procedure f(p)
   entry:
     store [p], 2
     return`,
);

keeps(
  removeDeadStores,
  'keeps a store that may be read',
  `procedure f(p, q)
   entry:
     store [p], 1
     x = load [q]
     store [p], x
     return`,
);

keeps(
  removeDeadStores,
  'keeps every store to a device',
  `procedure f()
   entry:
     store [4096], 1 volatile
     store [4096], 2 volatile
     return`,
);

test.run();
