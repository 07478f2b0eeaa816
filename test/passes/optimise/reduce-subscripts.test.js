import { test } from 'uvu';
import { reduceSubscripts } from '../../../passes/optimise/reduce-subscripts.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  reduceSubscripts,
  'gives neighbours one pointer',
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 1, loop: j)
     t = i << 2
     a = t + @data
     x = load [a]
     b = t + @data-4
     store [b], x
     j = i + 1
     goto loop`,
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 1, loop: j)
     pointer.1 = phi(entry: @data+4, loop: pointer.2)
     t = i << 2
     a = pointer.1 + 0
     x = load [a]
     b = pointer.1 + -4
     store [b], x
     j = i + 1
     pointer.2 = pointer.1 + 4
     goto loop`,
);

keeps(
  reduceSubscripts,
  'leaves a subscript that is doubled',
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 1, loop: j)
     t = i << 2
     a = t + @data
     store [a], 0
     j = i + i
     goto loop`,
);

test.run();
