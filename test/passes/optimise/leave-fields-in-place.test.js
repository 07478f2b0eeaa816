import { test } from 'uvu';
import { leaveFieldsInPlace } from '../../../passes/optimise/leave-fields-in-place.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  leaveFieldsInPlace,
  'adds in place',
  `procedure f(w) -> 1
   entry:
     a = w >>> 14
     b = a + 1
     c = b & 1023
     d = c << 14
     return d`,
  `procedure f(w) -> 1
   entry:
     a = w >>> 14
     b = a + 1
     c = b & 1023
     t.2 = w + 16384
     d = t.2 & 16760832
     return d`,
);

rewrites(
  leaveFieldsInPlace,
  'compares in place, without sign',
  `procedure f(w)
   entry:
     a = w >>> 29
     if a < 5 goto yes else no
   yes:
     return
   no:
     fail fixed`,
  `procedure f(w)
   entry:
     a = w >>> 29
     t.1 = w & -536870912
     if t.1 u< -1610612736 goto yes else no
   yes:
     return
   no:
     fail fixed`,
);

keeps(
  leaveFieldsInPlace,
  'leaves a comparison with what the field cannot hold',
  `procedure f(w)
   entry:
     a = w >>> 29
     if a < 8 goto yes else no
   yes:
     return
   no:
     fail fixed`,
);

test.run();
