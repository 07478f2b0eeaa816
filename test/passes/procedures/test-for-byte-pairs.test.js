import { test } from 'uvu';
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

test('a VALUE pair is always a word', () => {
  lacks(copying('VALUE'), 'BYTE');
});

test.run();
