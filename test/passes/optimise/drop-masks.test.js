import { test } from 'uvu';
import { dropMasks } from '../../../passes/optimise/drop-masks.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  dropMasks,
  'drops a mask before a narrow store',
  `procedure f(p, x)
   entry:
     a = x & 255
     b = a + 1
     store.8 [p], b
     return`,
  `procedure f(p, x)
   entry:
     a = x & 255
     b = a + 1
     t.1 = x + 1
     store.8 [p], t.1
     return`,
);

rewrites(
  dropMasks,
  'reads one field past the writing of another',
  `procedure f(w, x) -> 1
   entry:
     k = w & -256
     part = x & 255
     v = k | part
     s = v >>> 8
     r = s & 15
     return r`,
  `procedure f(w, x) -> 1
   entry:
     k = w & -256
     part = x & 255
     v = k | part
     s = w >>> 8
     r = s & 15
     return r`,
);

keeps(
  dropMasks,
  'keeps a mask whose upper bits are shifted down',
  `procedure f(p, x)
   entry:
     a = x & 255
     b = a >>> 4
     store.8 [p], b
     return`,
);

test.run();
