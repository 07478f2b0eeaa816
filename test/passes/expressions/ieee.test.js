import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { floatingBits } from '../../../passes/expressions/ieee.ts';
import { floatingType, longFloatingType } from '../../../passes/languages/numbers.ts';

const view = new DataView(new ArrayBuffer(8));
const options = { seed: 66, numRuns: 1000 };

test('decimals give the bits that JavaScript reads them as', () => {
  const decimal = [fc.bigInt(1n, 10n ** 18n), fc.integer({ min: -345, max: 310 }), fc.boolean()];
  const property = fc.property(...decimal, (size, exponent, negative) => {
    const digits = negative ? -size : size;
    const numerator = digits * 10n ** BigInt(Math.max(exponent, 0));
    const denominator = 10n ** BigInt(Math.max(-exponent, 0));
    view.setFloat64(0, Number(`${digits}e${exponent}`));
    assert.is(floatingBits({ numerator, denominator }, longFloatingType), view.getBigInt64(0));
  });
  fc.assert(property, options);
});

test('binary fractions round to FLOATING as Math.fround does, ties included', () => {
  const fraction = [fc.integer({ min: 1, max: 2 ** 26 }), fc.integer({ min: -180, max: 110 })];
  const property = fc.property(...fraction, (steps, exponent) => {
    const numerator = BigInt(steps) << BigInt(Math.max(exponent, 0));
    const denominator = 1n << BigInt(Math.max(-exponent, 0));
    view.setFloat32(0, steps * 2 ** exponent);
    assert.is(floatingBits({ numerator, denominator }, floatingType), BigInt(view.getInt32(0)));
  });
  fc.assert(property, options);
});

test.run();
