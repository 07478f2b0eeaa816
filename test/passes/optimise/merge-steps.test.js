import { test } from 'uvu';
import { mergeSteps } from '../../../passes/optimise/merge-steps.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  mergeSteps,
  'turns steps into offsets',
  `procedure f(p) -> 2
   entry:
     a = load [p]
     p = p + 4
     b = load [p]
     p = p + 4
     return a, b`,
  `procedure f(p) -> 2
   entry:
     a = load [p]
     t.1 = p + 4
     b = load [t.1]
     p = p + 8
     return a, b`,
);

keeps(
  mergeSteps,
  'leaves a pointer whose value is stored',
  `procedure f(p)
   entry:
     p = p + 4
     store [p], p
     p = p + 4
     return`,
);

test.run();
