import { test } from 'uvu';
import { findRotations } from '../../../passes/optimise/find-rotations.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  findRotations,
  'joins two shifts that make up a word',
  `procedure f(x) -> 1
   entry:
     a = x << 5
     b = x >>> 27
     r = b | a
     return r`,
  `procedure f(x) -> 1
   entry:
     a = x << 5
     b = x >>> 27
     t.1 = x rol 5
     return t.1`,
);

keeps(
  findRotations,
  'leaves other counts, other words and arithmetic shifts',
  `procedure f(x, y) -> 1
   entry:
     a = x << 5
     b = x >>> 26
     c = y >>> 27
     d = x >> 27
     r = a | b
     s = a | c
     t = a | d
     return r`,
);

test.run();
