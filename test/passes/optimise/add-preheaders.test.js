import { test } from 'uvu';
import { addPreheaders } from '../../../passes/optimise/add-preheaders.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  addPreheaders,
  'puts a block between a guard and its loop',
  `procedure f(i)
   entry:
     if i > 9 goto done else loop
   loop:
     i = i + 1
     if i > 9 goto done else loop
   done:
     return`,
  `procedure f(i)
   entry:
     if i > 9 goto done else before.1
   before.1:
     goto loop
   loop:
     i = i + 1
     if i > 9 goto done else loop
   done:
     return`,
);

keeps(
  addPreheaders,
  'adds none where there is one',
  `procedure f()
   entry:
     goto loop
   loop:
     call @g()
     goto loop`,
);

test.run();
