import { test } from 'uvu';
import { narrowFields } from '../../../passes/optimise/narrow-fields.ts';
import { keeps, rewrites } from './graphs.js';

rewrites(
  narrowFields,
  'reads a field from its byte',
  `procedure f(i) -> 1
   entry:
     p = i + @table
     w = load [p]
     s = w >>> 26
     q = s & 7
     return q`,
  `procedure f(i) -> 1
   entry:
     p = i + @table
     w = load [p]
     s = w >>> 26
     t.1 = load.8u [p]
     t.3 = t.1 >>> 2
     q = t.3 & 7
     return q`,
);

rewrites(
  narrowFields,
  'writes a field in its byte',
  `procedure f(i, x)
   entry:
     p = i + @table
     m = x & 63
     part = m << 8
     w = load [p]
     k = w & -16129
     v = k | part
     store [p], v
     return`,
  `procedure f(i, x)
   entry:
     p = i + @table
     m = x & 63
     part = m << 8
     w = load [p]
     k = w & -16129
     v = k | part
     t.3 = i + @table+2
     t.2 = load.8u [t.3]
     t.4 = t.2 & 192
     t.5 = t.4 | m
     t.6 = i + @table+2
     store.8 [t.6], t.5
     return`,
);

keeps(
  narrowFields,
  'leaves a field that crosses the middle of the word',
  `procedure f(i) -> 1
   entry:
     p = i + @table
     w = load [p]
     s = w >>> 14
     q = s & 4095
     return q`,
);

keeps(
  narrowFields,
  'does not read again after a store',
  `procedure f(i) -> 1
   entry:
     p = i + @table
     w = load [p]
     store [p], 0
     s = w >>> 26
     q = s & 7
     return q`,
);

keeps(
  narrowFields,
  'leaves a word whose address may be odd',
  `procedure f(p) -> 1
   entry:
     w = load [p]
     s = w >>> 26
     q = s & 7
     return q`,
);

test.run();
