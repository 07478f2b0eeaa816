import { test } from 'uvu';
import { orientBranches } from '../../../passes/optimise/orient-branches.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  orientBranches,
  'prefers going round again, and not failing',
  `procedure f(i)
   entry:
     if i = 0 goto bad else loop
   bad:
     fail division
   loop:
     i = i + 1
     if i > 9 goto done else loop
   done:
     return`,
  `procedure f(i)
   entry:
     if i <> 0 goto loop else bad
   bad:
     fail division
   loop:
     i = i + 1
     if i <= 9 goto loop else done
   done:
     return`,
);

keeps(
  orientBranches,
  'leaves ways that are as likely as each other',
  `procedure f(i) -> 1
   entry:
     if i = 0 goto a else b
   a:
     return 1
   b:
     return 2`,
);

test.run();
