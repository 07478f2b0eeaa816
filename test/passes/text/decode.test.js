import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { limits } from '../../../passes/limits.ts';
import { decodeSource } from '../../../passes/text/decode.ts';

const decoded = (...bytes) => decodeSource('a.cor', Uint8Array.from(bytes)).text;

test('UTF-8, both orders of UTF-16, and otherwise Windows-1252', () => {
  assert.is(decoded(0xef, 0xbb, 0xbf, 0xc3, 0xa9), 'é\n');
  assert.is(decoded(0xff, 0xfe, 0xe9, 0), 'é\n');
  assert.is(decoded(0xfe, 0xff, 0, 0xe9), 'é\n');
  assert.is(decoded(0x93, 0xe9, 0x94), '“é”\n');
});

test('every line end becomes a line feed, and padding at the end goes', () => {
  assert.is(decoded(97, 13, 98, 13, 10, 99, 10, 26, 0, 0), 'a\nb\nc\n');
});

test('a binary file and a huge one are refused', () => {
  assert.match(decodeSource('a.cor', Uint8Array.of(1, 0, 2)), 'a.cor is a binary file');
  assert.match(decodeSource('a.cor', new Uint8Array(limits.sourceBytes + 1)), 'is too large');
});

test('padding may be mixed with layout, or be an odd byte of UTF-16', () => {
  assert.is(decoded(65, 26, 32, 10, 0), 'A\n');
  assert.is(decoded(0xff, 0xfe, 65, 0, 26), 'A\n');
  assert.is(decoded(0xfe, 0xff, 0, 65, 0, 0, 0), 'A\n');
});

test.run();
