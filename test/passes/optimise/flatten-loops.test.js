import { test } from 'uvu';
import { flattenLoops } from '../../../passes/optimise/flatten-loops.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  flattenLoops,
  'writes out two trips',
  `procedure f(x)
   entry:
     goto outer
   outer:
     i = 1
     goto loop
   loop:
     if i > 2 goto outer else body
   body:
     x = x + i
     i = i step 1
     goto loop`,
  `procedure f(x)
   entry:
     goto outer
   outer:
     i = 1
     goto loop
   loop:
     goto body.1
   body.1:
     x = x + i
     i = i step 1
     goto loop.1
   loop.1:
     goto body.2
   body.2:
     x = x + i
     i = i step 1
     goto loop.2
   loop.2:
     goto outer`,
);

keeps(
  flattenLoops,
  'leaves a loop whose body changes the variable',
  `procedure f(x)
   entry:
     goto outer
   outer:
     i = 1
     goto loop
   loop:
     if i > 2 goto outer else body
   body:
     i = x
     i = i step 1
     goto loop`,
);

keeps(
  flattenLoops,
  'leaves a loop of many trips',
  `procedure f(x)
   entry:
     goto outer
   outer:
     i = 1
     goto loop
   loop:
     if i > 99 goto outer else body
   body:
     i = i step 1
     goto loop`,
);

test.run();
