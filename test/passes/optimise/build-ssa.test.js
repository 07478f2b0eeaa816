import { test } from 'uvu';
import { buildSsa } from '../../../passes/optimise/build-ssa.ts';
import { rewrites } from './graphs.js';

rewrites(
  buildSsa,
  "gives a loop's variable a phi, and a dead one none",
  `procedure f(n) -> 1
   entry:
     i = 0
     t = 0
     goto loop
   loop:
     t = i + i
     i = t + 1
     if i < n goto loop else done
   done:
     return i`,
  `procedure f(n) -> 1
   entry:
     goto loop
   loop:
     i = phi(entry: 0, loop: i.1)
     t = i + i
     i.1 = t + 1
     if i.1 < n goto loop else done
   done:
     return i.1`,
);

rewrites(
  buildSsa,
  'reads an unset variable as zero',
  `procedure f(n) -> 1
   entry:
     if n = 0 goto set else done
   set:
     x = n + 1
     goto done
   done:
     return x`,
  `procedure f(n) -> 1
   entry:
     if n = 0 goto set else done
   set:
     x = n + 1
     goto done
   done:
     x.1 = phi(entry: 0, set: x)
     return x.1`,
);

test.run();
