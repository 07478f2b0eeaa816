import { test } from 'uvu';
import { after } from '../procedures/lowered.js';

const { holds } = after('house-formals');

const within = (body) => `BEGIN PROCEDURE p(VALUE INTEGER m, n); BEGIN ${body} END END`;

test('a formal whose address is taken is copied to a local', () => {
  holds(
    within('m := LOCATION(n)'),
    'PROCEDURE p (VALUE INTEGER m; VALUE INTEGER n.given);\nBEGIN\nINTEGER n;\nn := n.given;',
  );
});

test('so is one that an inner procedure uses', () => {
  holds(within('PROCEDURE q; n := 1; m := 2'), '(VALUE INTEGER m; VALUE INTEGER n.given)');
});

test.run();
