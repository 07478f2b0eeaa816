import { test } from 'uvu';
import { bypassCopies } from '../../../passes/optimise/bypass-copies.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  bypassCopies,
  'reads the original, and drops the copy',
  `procedure __coral_main(k) -> 1
   entry:
     t = k
     u = t + 1
     k = u
     v = k
     return v`,
  `procedure __coral_main(k) -> 1
   entry:
     u = k + 1
     k = u
     return u`,
);

keeps(
  bypassCopies,
  'keeps a copy whose original changes',
  `procedure __coral_main(k) -> 2
   entry:
     t = k
     k = k + 1
     return t, k`,
);

test.run();
