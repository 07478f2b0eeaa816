import { test } from 'uvu';
import { narrowBranches } from '../../../passes/optimise/narrow-branches.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  narrowBranches,
  'compares bytes, and tests a sign bit',
  `procedure f(p, q, x)
   entry:
     a = load.8 [p]
     b = load.8 [q]
     if a < b goto next else done
   next:
     t = x & 32768
     if t <> 0 goto done else bad
   bad:
     fail fixed
   done:
     return`,
  `procedure f(p, q, x)
   entry:
     a = load.8 [p]
     b = load.8 [q]
     if.8 a < b goto next else done
   next:
     t = x & 32768
     if.16 x < 0 goto done else bad
   bad:
     fail fixed
   done:
     return`,
);

keeps(
  narrowBranches,
  'does not order unsigned halves as signed ones',
  `procedure f(p, q)
   entry:
     a = load.16u [p]
     b = load.16u [q]
     if a < b goto done else bad
   bad:
     fail fixed
   done:
     return`,
);

test.run();
