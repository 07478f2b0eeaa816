import { test } from 'uvu';
import { joinBlocks } from '../../../passes/optimise/join-blocks.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  joinBlocks,
  'joins a chain',
  `procedure f() -> 1
   entry:
     x = 1
     goto b
   b:
     y = x
     goto c
   c:
     return y`,
  `procedure f() -> 1
   entry:
     x = 1
     y = x
     return y`,
);

keeps(
  joinBlocks,
  'leaves a block with two ways in',
  `procedure f(x)
   entry:
     if x = 0 goto a else b
   a:
     x = 1
     goto b
   b:
     return`,
);

test.run();
