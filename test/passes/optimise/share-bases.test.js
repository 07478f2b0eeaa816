import { test } from 'uvu';
import { shareBases } from '../../../passes/optimise/share-bases.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  shareBases,
  'measures from the first address',
  `procedure f(t)
   entry:
     p = t + @table
     q = t + @table+4
     store [p], q
     return`,
  `procedure f(t)
   entry:
     p = t + @table
     q = p + 4
     store [p], q
     return`,
);

keeps(
  shareBases,
  'leaves what is out of reach',
  `procedure f(t)
   entry:
     p = t + @table
     q = t + @table+40000
     store [p], q
     return`,
);

test.run();
