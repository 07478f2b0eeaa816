import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { diagnose } from '../../support/compile.js';

const errors = (code, options) =>
  diagnose(`BEGIN INTEGER x;\nCODE BEGIN ${code} END END`, options).map(
    (text) => text.split('\n')[0],
  );

const faults = [
  ['"" : "+d" (x)', /2:23: error: the constraint "\+d" may not use '\+'/],
  ['"" : "d" (x)', /must have '='/],
  ['"" : : "=d" (x)', /cannot have '=' or '&'/],
  ['"" : "=z" (x)', /has 'z', which means nothing/],
  ['"" : "=0" (x)', /only an input may have a digit/],
  ['"" : "=d" (x) : "1" (x)', /numbers no output/],
  ['"" : "=d,a" (x) : "d" (x)', /as many alternatives/],
  ['"" : "=" (x)', /allows nothing/],
  ['"" : "=i" (x)', /must allow a register or memory/],
  ['"" : : "i" (x)', /needs a constant, and this is not one/],
  ['"" : : "I" (9)', /does not allow this constant/],
  ['"" : : "s" (LOCATION(x))', /needs a constant/],
  ['"" : : "d" (4294967296)', /must allow memory, as its operand is LONG/],
  ['"" : "=d" (x) : "0" (1), "0" (2)', /ties a second input/],
  ['"" : "=d" (x) : "0" (4294967296)', /ties a LONG operand/],
  ['"" : : "I,d" (x), "d,I" (x)', /no alternative of these constraints suits every operand/],
  ['"" : "=f" (x)', /--fpu=68881/],
  ['"clr %1" : "=d" (x)', /2:1: error: there is no operand %1/],
  ['"" : : : "r9"', /"r9" is not a register/],
  [`"" : : ${Array(11).fill('"g" (x)')}`, /at most 10 operands/],
];

for (const [code, pattern] of faults) {
  test(`refuses ${code}`, () => {
    assert.is(errors(code).length, 1);
    assert.match(errors(code)[0], pattern);
  });
}

test('accepts alternatives, modifiers and every kind of clobber', () => {
  assert.equal(errors('"%%d0 %1" : "=&d,?m" (x) : "%0,!r" (x) : "%D1", "fp", "cc", "memory"'), []);
  assert.equal(errors('"" : "=f" (x) : "0" (4294967296)', { fpu: '68881' }), []);
});

test.run();
