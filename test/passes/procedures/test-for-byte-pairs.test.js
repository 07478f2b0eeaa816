import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { interpret, run } from '../../../driver/api.ts';
import { after } from './lowered.js';

const { holds, lacks } = after('test-for-byte-pairs');

const copying = (mode) => `BEGIN PROCEDURE p(${mode} u:v); u := u END`;

test('a LOCATION pair is read and assigned as a BYTE if its code says so', () => {
  holds(
    copying('LOCATION'),
    `u.code := v;
     t := IF u.code = 115 THEN BYTE AT[&u] ELSE u;
     IF u.code = 115 THEN
       BYTE AT[&u] := t;
     ELSE
       u := t;`,
  );
});

test('handed on, the pair is an INTEGER to both engines', () => {
  const source = `LIBRARY ("stdio.h66"); BEGIN BYTE ARRAY b[0:3] := 0, 0, 1, 2;
    PROCEDURE show (LOCATION x:y); BEGIN print (y); print (x) END;
    PROCEDURE p (LOCATION u:v); show (u);
    p (b[0]) END`;
  assert.equal([interpret(source).stdout, run(source).stdout], ['105258', '105258']);
});

test('a VALUE pair is always a word', () => {
  lacks(copying('VALUE'), 'BYTE');
});

test.run();
