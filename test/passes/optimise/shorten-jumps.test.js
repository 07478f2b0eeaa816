import { test } from 'uvu';
import { shortenJumps } from '../../../passes/optimise/shorten-jumps.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  shortenJumps,
  'follows a chain of jumps',
  `procedure f(x)
   entry:
     if x < 0 goto a else c
   a:
     goto b
   b:
     goto d
   c:
     call @g()
     goto d
   d:
     return`,
  `procedure f(x)
   entry:
     if x < 0 goto d else c
   c:
     call @g()
     goto d
   d:
     return`,
);

keeps(
  shortenJumps,
  'leaves an empty endless loop',
  `procedure f()
   entry:
     goto a
   a:
     goto a`,
);

test.run();
