import { test } from 'uvu';
import { removeUnusedNames } from '../../../passes/optimise/remove-unused-names.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  removeUnusedNames,
  'drops what main cannot reach, and keeps what a pointer in used data names',
  `static table[4] = { +0: @target }
   static idle[4]
   procedure target()
   entry:
     return
   procedure unused()
   entry:
     store [@idle], 1
     return
   exported procedure __coral_main()
   entry:
     p = load [@table]
     call p()
     return`,
  `static table[4] = { +0: @target }
   procedure target()
   entry:
     return
   exported procedure __coral_main()
   entry:
     p = load [@table]
     call p()
     return`,
);

keeps(
  removeUnusedNames,
  'keeps what other objects can name',
  `static common[4] shared count+0
   absolute port[4] at 4096
   exported procedure f()
   entry:
     return`,
);

test.run();
