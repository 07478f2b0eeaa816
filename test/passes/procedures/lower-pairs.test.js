import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { after } from './lowered.js';

const { dump, holds } = after('lower-pairs');

const calling = (statements) => `BEGIN INTEGER i; LONG INTEGER l;
  INTEGER PROCEDURE f(VALUE u:v, x:y); ANSWER u;
  PROCEDURE g(LOCATION u:v); ;
  ${statements}
END`;
const copiesIn = (statements) => dump(calling(statements)).match(/INTEGER copy;/g).length;

test('a pair is an address and a code', () => {
  holds(calling(''), 'f (VALUE INTEGER u; VALUE INTEGER v; VALUE INTEGER x; VALUE INTEGER y)');
  holds(calling(''), 'ANSWER INTEGER AT[u];');
  holds(calling('g(l)'), 'g(&l, 108);');
});

test('a VALUE is copied, into room enough for its type', () => {
  holds(calling('f(i + 1, l)'), 'f({ copy := i + 1; &copy }, 105, { copy := l; &copy }, 108);');
  holds(calling('f(i + 1, l)'), 'INTEGER copy;\nLONG INTEGER copy;');
});

test('a copy is used again, but not while its call is still to come', () => {
  assert.is(copiesIn('f(1, 2); f(3, 4)'), 2);
  assert.is(copiesIn('f(f(1, 2), 3)'), 2);
  assert.is(copiesIn('f(1, f(2, 3))'), 3);
});

test.run();
