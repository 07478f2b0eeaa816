import { test } from 'uvu';
import { sinkOffsets } from '../../../passes/optimise/sink-offsets.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  sinkOffsets,
  'measures from the stepped pointer',
  `procedure f()
   entry:
     goto loop
   loop:
     p = phi(entry: @a, loop: n)
     q = p + 12
     n = p + 4
     store [q], 0
     goto loop`,
  `procedure f()
   entry:
     goto loop
   loop:
     p = phi(entry: @a, loop: n)
     q = p + 12
     n = p + 4
     t.1 = n + 8
     store [t.1], 0
     goto loop`,
);

keeps(
  sinkOffsets,
  'leaves a sum that is not an address',
  `procedure f(p) -> 1
   entry:
     q = p + 8
     store [p], q
     return q`,
);

test.run();
