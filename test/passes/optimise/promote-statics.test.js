import { test } from 'uvu';
import { promoteStatics } from '../../../passes/optimise/promote-statics.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  promoteStatics,
  'starts the temporary at the preset',
  `static k[4] = { +0: 00000007 }
   exported procedure __coral_main()
   entry:
     t = load [@k]
     u = t + 1
     store [@k], u
     return`,
  `exported procedure __coral_main()
   entry:
     k.1 = 7
     t = k.1
     u = t + 1
     k.1 = u
     return`,
);

keeps(
  promoteStatics,
  'leaves what another procedure uses',
  `static k[4]
   procedure f()
   entry:
     store [@k], 2
     return
   exported procedure __coral_main()
   entry:
     store [@k], 1
     return`,
);

keeps(
  promoteStatics,
  'leaves what other objects can name',
  `static k[4] shared k+0
   exported procedure __coral_main()
   entry:
     store [@k], 1
     return`,
);

test.run();
