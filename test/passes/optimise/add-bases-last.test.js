import { test } from 'uvu';
import { addBasesLast } from '../../../passes/optimise/add-bases-last.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  addBasesLast,
  'adds the address after both parts of the subscript',
  `procedure f(row, column) -> 1
   entry:
     p = row + @map
     q = p + column
     return q`,
  `procedure f(row, column) -> 1
   entry:
     p = row + @map
     t.1 = row + column
     q = t.1 + @map
     return q`,
);

keeps(
  addBasesLast,
  'keeps the address of a row that is used twice',
  `procedure f(row, a, b) -> 2
   entry:
     p = row + @map
     q = p + a
     r = p + b
     return q, r`,
);

keeps(
  addBasesLast,
  'keeps one that was worked out in another block',
  `procedure f(row, column) -> 1
   entry:
     p = row + @map
     goto next
   next:
     q = p + column
     return q`,
);

test.run();
