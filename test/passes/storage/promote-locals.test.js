import { test } from 'uvu';
import { after } from '../procedures/lowered.js';

const { holds } = after('promote-locals');

const within = (body) => `BEGIN PROCEDURE p; BEGIN INTEGER i, j; ${body} END END`;

test('a plain local loses its declaration', () => {
  holds(within('i := 1; j := i'), 'PROCEDURE p;\nBEGIN\ni := 1;');
});

test('an address, an overlay or an inner procedure keeps a whole declaration in memory', () => {
  for (const body of ['i := LOCATION(j)', 'OVERLAY j WITH INTEGER k', 'PROCEDURE q; j := 1']) {
    holds(within(body), 'INTEGER i, j;', { level: 0 });
  }
});

test('arrays and static data stay', () => {
  holds(
    within('INTEGER ARRAY a[0:0]; INTEGER n :='),
    'BEGIN\nINTEGER ARRAY a[0:0];\nSTATIC INTEGER n;',
  );
});

test.run();
