import { test } from 'uvu';
import { splitTests } from '../../../passes/optimise/split-tests.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  splitTests,
  'gives each way out its own test',
  `procedure f(j, m)
   entry:
     goto loop
   loop:
     j = j + 1
     if j >= m goto out else look
   look:
     a = load [j]
     if a = 0 goto loop else out
   out:
     if j = m goto found else lost
   found:
     return
   lost:
     fail switch`,
  `procedure f(j, m)
   entry:
     goto loop
   loop:
     j = j + 1
     if j >= m goto out else look
   look:
     a = load [j]
     if a = 0 goto loop else out.1
   out:
     if j = m goto found else lost
   out.1:
     if j = m goto found else lost
   found:
     return
   lost:
     fail switch`,
);

keeps(
  splitTests,
  'leaves a test that the loop says nothing about',
  `procedure f(j, m)
   entry:
     goto loop
   loop:
     j = j + 1
     if j >= 9 goto out else look
   look:
     a = load [j]
     if a = 0 goto loop else out
   out:
     if m = 0 goto found else lost
   found:
     return
   lost:
     fail switch`,
);

test.run();
