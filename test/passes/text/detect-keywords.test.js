import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dumpAfter } from '../../support/compile.js';
import { assertSame } from '../../support/text.js';

const styleOf = (text, options) =>
  /\((.*) keywords/.exec(dumpAfter('detect-keywords', text, options))[1];

test('the spelling of BEGIN decides', () => {
  assertSame(
    dumpAfter('detect-keywords', "'begin' 'end'"),
    `FILE program.cor (quoted keywords)\n'begin' 'end'`,
  );
  assert.is(styleOf('BEGIN INTEGER begin END'), 'upper');
  assert.is(styleOf("'BEGIN' 'INTEGER' BEGIN 'END'"), 'quoted');
  assert.is(styleOf('Begin INTEGER i END'), 'any-case');
});

test('comments, strings and literals are ignored', () => {
  assert.is(styleOf("COMMENT 'BEGIN'; BEGIN END"), 'upper');
  assert.is(styleOf('comment BEGIN; begin end'), 'any-case');
  assert.is(styleOf('begin p ("BEGIN"); (BEGIN) end'), 'any-case');
  assert.is(styleOf('p (LITERAL(")); BEGIN END'), 'upper');
});

test('bracketed comments are ignored when they nest, or follow another comment', () => {
  assert.is(styleOf('begin x; (a (b) BEGIN) end'), 'any-case');
  assert.is(styleOf('begin x; (a) (BEGIN) comment b; (BEGIN) end'), 'any-case');
  assert.is(styleOf("BEGIN COMMENT a; (the word 'begin') END"), 'upper');
});

test('a variable named comment hides nothing', () => {
  assert.is(styleOf('COMMON (INTEGER comment) BEGIN comment := 1; END'), 'upper');
});

test('a file without BEGIN follows its first keyword', () => {
  assert.is(styleOf("'external' ('integer' INTEGER)"), 'quoted');
  assert.is(styleOf('common (integer i)'), 'any-case');
  assert.is(styleOf(''), 'upper');
});

test('the profile may decide instead', () => {
  assert.is(styleOf('BEGIN END', { set: { keywords: 'any-case' } }), 'any-case');
});

test.run();
