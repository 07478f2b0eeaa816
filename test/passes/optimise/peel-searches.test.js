import { test } from 'uvu';
import { peelSearches } from '../../../passes/optimise/peel-searches.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  peelSearches,
  'copies the first trip of a comparison',
  `procedure f(p, q)
   entry:
     goto outer
   outer:
     p = 0
     goto loop
   loop:
     p = p + 1
     if p > 9 goto outer else compare
   compare:
     a = load.8 [p]
     b = load.8 [q]
     if a = b goto loop else outer`,
  `procedure f(p, q)
   entry:
     goto outer
   outer:
     p = 0
     goto loop
   loop:
     p = p + 1
     if p > 9 goto outer else compare
   compare:
     a = load.8 [p]
     b = load.8 [q]
     if a = b goto loop.1 else outer
   loop.1:
     p = p + 1
     if p > 9 goto outer else compare.1
   compare.1:
     a = load.8 [p]
     b = load.8 [q]
     if a = b goto loop.1 else outer`,
);

keeps(
  peelSearches,
  'leaves a search that is made only once',
  `procedure f(p, q)
   entry:
     goto loop
   loop:
     p = p + 1
     if p > 9 goto done else compare
   compare:
     a = load.8 [p]
     b = load.8 [q]
     if a = b goto loop else done
   done:
     return`,
);

test.run();
