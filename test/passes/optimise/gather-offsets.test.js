import { test } from 'uvu';
import { gatherOffsets } from '../../../passes/optimise/gather-offsets.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  gatherOffsets,
  'scales the constant and adds it last',
  `procedure f(j, origin) -> 1
   entry:
     t = j + 1
     u = t << 2
     p = u + origin
     x = load [p]
     return x`,
  `procedure f(j, origin) -> 1
   entry:
     t = j + 1
     u = t << 2
     p = u + origin
     t.2 = j << 2
     t.3 = t.2 + origin
     t.4 = t.3 + 4
     x = load [t.4]
     return x`,
);

keeps(
  gatherOffsets,
  'leaves a sum that is no address',
  `procedure f(j) -> 1
   entry:
     t = j + 1
     u = t << 2
     return u`,
);

test.run();
