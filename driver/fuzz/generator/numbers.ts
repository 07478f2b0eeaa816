/** Writes constants. Most lie where code generators go wrong: near a power of two. */
import type { NumberType } from '../../../passes/languages/numbers.ts';
import type { Plan } from './plan.ts';
import { weight } from './scope.ts';

const mostInteger = 2 ** 31 - 1;

/** From 1 up to the greatest INTEGER. */
export function magnitude({ random }: Plan): number {
  const near = (power: number): number => 2 ** power + random.between(-1, 1);
  const value = random.choose([
    [8, () => random.between(1, 10)],
    [3, () => random.between(11, 300)],
    [3, () => 2 ** random.between(1, 30)],
    [3, () => near(random.pick([7, 8, 15, 16, 31]))],
    [1, () => near(random.between(2, 30))],
    [1, () => random.pick([100, 1000, 10000, 40000, 100000, 1000000])],
    [2, () => 1 + (random.word() >>> random.between(1, 20))],
  ]);
  return Math.min(value, mostInteger);
}

export function signedNumber(plan: Plan): number {
  const { random } = plan;
  if (random.percent(8)) return random.pick([0, 0, -1, -mostInteger - 1]);
  return random.percent(35) ? -magnitude(plan) : magnitude(plan);
}

/** Any pattern of 32 bits, in a radix that the profile has. */
function pattern({ random, extended }: Plan, bits: number): string {
  const digits = (radix: number): string => (bits >>> 0).toString(radix);
  if (!extended || random.percent(20)) return `OCTAL(${digits(8)})`;
  return bits >>> 8 === 0 && random.percent(30) ? `BINARY(${digits(2)})` : `HEX(${digits(16)})`;
}

/** A run of ones, or a run of zeros. */
export function mask(plan: Plan): string {
  const { random } = plan;
  const ones = 2 ** random.pick([1, 3, 4, 7, 8, 8, 15, 16, 16, 24]) - 1;
  const bits = ones << random.pick([0, 0, 0, 1, 4, 8, 16, 31]);
  return pattern(plan, random.percent(20) ? ~bits : bits);
}

/** An integer constant without a sign. */
export function integerConstant(plan: Plan): string {
  const { random } = plan;
  const half = (): string => (signedNumber(plan) >>> 0).toString(16).padStart(8, '0');
  return random.choose([
    [20, () => String(magnitude(plan))],
    [2, () => '0'],
    [2, () => pattern(plan, signedNumber(plan))],
    [1, () => `LITERAL(${random.pick([...'az09+*'])})`],
    [weight(plan, 'long', 2), () => `HEX(${half()}${half()})`],
    [
      weight(plan, 'long', 1),
      () => String(2 ** 32 * random.between(1, 999) - random.between(0, 1)),
    ],
  ]);
}

/** A real constant above zero. */
export function realConstant({ random }: Plan): string {
  return random.choose([
    [3, () => random.pick(['0.5', '1.5', '2.5', '0.25', '0.1', '1.0', '2.0', '0.75', '3.14159'])],
    [3, () => `${random.between(0, 40)}.${random.between(1, 999)}`],
    [1, () => `${random.between(1, 99)}${random.pick([...'e@&'])}${random.between(-4, 2)}`],
    [1, () => `OCTAL(${random.between(0, 7)}.${random.between(1, 7)})`],
  ]);
}

/** A number for `read real`. */
export function realInput(plan: Plan): string {
  const { random } = plan;
  const exponent = random.percent(40) ? `e${random.between(-30, 30)}` : '';
  return `${signedNumber(plan)}.${random.between(0, 9999)}${exponent}`;
}

/** The largest and smallest can take a FLOATING to the ends of its exponent's range. */
export const powerOfTwo = ({ random }: Plan): string =>
  (2 ** random.pick([-126, -126, -100, -2, -1, 1, 3, 100, 127, 127])).toExponential(16);

/** A value, perhaps with a sign, that the type can hold. */
export function presetValue(plan: Plan, type: NumberType): string {
  const { random } = plan;
  const sign = random.percent(30) ? '-' : '';
  if (type.kind === 'floating')
    return sign + (random.percent(25) ? powerOfTwo : realConstant)(plan);
  if (type.kind === 'fixed') {
    const units = magnitude(plan) % 2 ** (Math.min(type.total, 31) - 2);
    return sign + (units / 2 ** type.fraction).toFixed(Math.max(1, Math.ceil(type.fraction / 3)));
  }
  return type.bits === 8 ? String(random.between(-128, 127)) : sign + magnitude(plan);
}
