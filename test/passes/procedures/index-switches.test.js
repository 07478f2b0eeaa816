import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { after } from './lowered.js';

const { dump, holds, lacks } = after('index-switches');

test("a body's own switch becomes a range test and a choice", () => {
  holds(
    'BEGIN INTEGER i; SWITCH s := a, b; GOTO s[i]; a: b: END',
    `s.index := i + -1;
     IF s.index u>= 2 THEN
       FAIL switch;
     s.table:
     CASE s.index OF
       GOTO a;
       GOTO b;
     END;`,
  );
});

test("another body's switch is left for later", () => {
  lacks('BEGIN SWITCH s := a; PROCEDURE p; GOTO s[1]; a: END', 'CASE');
});

test('a short table is copied, and a long one shared', () => {
  const thrice = (entries) =>
    dump(`BEGIN SWITCH s := ${Array(entries).fill('a')}; a: ${'GOTO s[1];'.repeat(3)} END`);
  assert.is(thrice(2).match(/CASE/g).length, 3);
  assert.is(thrice(600).match(/CASE/g).length, 1);
  assert.is(thrice(600).match(/GOTO s.table/g).length, 2);
});

test.run();
