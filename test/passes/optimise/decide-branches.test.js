import { test } from 'uvu';
import { decideBranches } from '../../../passes/optimise/decide-branches.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  decideBranches,
  'knows that a masked value plus one is not zero',
  `procedure f(x)
   entry:
     d = x & 7
     n = d + 1
     if n = 0 goto bad else go
   bad:
     fail division
   go:
     return`,
  `procedure f(x)
   entry:
     d = x & 7
     n = d + 1
     goto go
   go:
     return`,
);

rewrites(
  decideBranches,
  'knows what an earlier test showed',
  `procedure f(a, b)
   entry:
     if a < b goto less else done
   less:
     if b <= a goto bad else done
   bad:
     fail subscript
   done:
     return`,
  `procedure f(a, b)
   entry:
     if a < b goto less else done
   less:
     goto done
   done:
     return`,
);

rewrites(
  decideBranches,
  'knows that a FOR variable stays within its limits',
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 0, go: j)
     if i u> 9 goto bad else go
   bad:
     fail subscript
   go:
     j = i step 1
     if j <= 9 goto loop else done
   done:
     return`,
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 0, go: j)
     goto go
   go:
     j = i step 1
     if j <= 9 goto loop else done
   done:
     return`,
);

keeps(
  decideBranches,
  'allows for a sum that wraps',
  `procedure f(x)
   entry:
     d = x >>> 1
     n = d + 1
     if n < 0 goto bad else go
   bad:
     fail fixed
   go:
     return`,
);

keeps(
  decideBranches,
  'allows for a counter that wraps',
  `procedure f()
   entry:
     goto loop
   loop:
     i = phi(entry: 0, loop: j)
     j = i + 1
     if i >= 0 goto loop else done
   done:
     return`,
);

const machine = (exit, bad) => `procedure f(x) -> 1
   entry:
     goto top
   top:
     state = phi(entry: 1, next: chosen)
     ${exit}
   go:
     if x < state goto one else two
   one:
     if x = 0 goto two else next
   two:
     goto next
   next:
     chosen = phi(one: state, two: 3)
     goto top${bad}`;

rewrites(
  decideBranches,
  'knows that a state is one of a few constants',
  machine('if state > 3 goto bad else go', '\nbad:\nfail switch'),
  machine('goto go', ''),
);

test.run();
