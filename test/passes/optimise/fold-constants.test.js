import { test } from 'uvu';
import { foldConstants } from '../../../passes/optimise/fold-constants.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  foldConstants,
  'decides a branch, and drops what it no longer reaches',
  `procedure f(x) -> 1
   entry:
     a = 2 + 3
     b = x * 1
     if a > 4 goto yes else no
   no:
     goto yes
   yes:
     r = phi(entry: b, no: 0)
     return r`,
  `procedure f(x) -> 1
   entry:
     goto yes
   yes:
     r = phi(entry: x)
     return r`,
);

rewrites(
  foldConstants,
  'puts operations in their standard forms',
  `procedure f(x) -> 2
   entry:
     a = 8 * x
     b = a - 1
     c = b + @data
     d = x << 9
     g = d >>> 9
     return c, g`,
  `procedure f(x) -> 2
   entry:
     a = x << 3
     b = a + -1
     c = a + @data-1
     d = x << 9
     g = x & 8388607
     return c, g`,
);

rewrites(
  foldConstants,
  'compares only the bytes that a branch names',
  `procedure f() -> 1
   entry:
     if.8 256 = 0 goto yes else no
   yes:
     return 1
   no:
     return 0`,
  `procedure f() -> 1
   entry:
     goto yes
   yes:
     return 1`,
);

keeps(
  foldConstants,
  'does not join shifts that go past the word',
  `procedure f(x) -> 1
   entry:
     a = x << 20
     b = a << 20
     return b`,
);

test.run();
