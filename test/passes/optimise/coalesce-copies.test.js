import { test } from 'uvu';
import { coalesceCopies } from '../../../passes/optimise/coalesce-copies.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  coalesceCopies,
  'steps a variable in place',
  `procedure f(i) -> 1
   entry:
     goto loop
   loop:
     a = i
     b = a + 1
     i = b
     if b < 9 goto loop else done
   done:
     return b`,
  `procedure f(a) -> 1
   entry:
     goto loop
   loop:
     a = a + 1
     if a < 9 goto loop else done
   done:
     return a`,
);

keeps(
  coalesceCopies,
  'keeps an old value that is still wanted',
  `procedure f(i) -> 2
   entry:
     old = i
     i = i + 1
     return old, i`,
);

test.run();
