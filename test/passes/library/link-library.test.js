import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dumpAfter } from '../../support/compile.js';
import { assertHolds } from '../../support/text.js';

const linked = (body) =>
  dumpAfter('link-library', `LIBRARY (stdio, math); BEGIN ${body} END`, { withLibrary: true });
const procedures = (body) => linked(body).match(/(?<=PROCEDURE coral\.)\w+/g) ?? [];

test('a procedure is added as a segment', () => {
  assertHolds(
    linked('newline'),
    `SEGMENT segment.newline1
     BEGIN
       COMMON PROCEDURE coral.newline;
       BEGIN
         coral.outchar(1, 10);`,
  );
});

test('only what can be reached is added, and each procedure once', () => {
  assert.equal(procedures(''), []);
  assert.equal(procedures('newline; print char (1); newline'), ['newline', 'printchar', 'outchar']);
  assert.equal(procedures('print (1)'), ['printinteger', 'outinteger']);
});

test('data that library files share is declared once', () => {
  assert.is(linked('read integer; read char').match(/COMMON INTEGER coral.unread/g).length, 1);
});

test.run();
