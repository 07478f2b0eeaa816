/**
 * Does each exact operation in the narrowest instruction or routine that gives the same answer.
 *
 *   round((x * y) >> 4)           =>   ((x muls y) + 8) >> 4        if x and y fit 16 bits
 *   wrap32(round((a * b) >> 16))  =>   fixed_multiply_16(a, b)      if a and b fit 32 bits
 *   wrap64(l + m)                 =>   long_add(l, m)
 *
 * On a 68000 each step up in width costs several times as much. Two facts keep it down. From the
 * leaves comes the range of each value (`ranges.ts`). From the root comes how many of its low bits
 * are needed: the low bits of a sum or a product depend only on the low bits of its operands.
 */
import type { Tools } from '../framework/cases.ts';
import type { Kind } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { Logicless, Sized } from '../languages/expression-steps.ts';
import {
  type Bits,
  type Exact,
  fromLong,
  fromWord,
  type Narrowing,
  type Needed,
} from './narrowing.ts';
import { fits, widthOf } from './ranges.ts';
import { quotient, roundDown } from './roundings.ts';
import { long, verbs, withConstant, word } from './words.ts';

type Form<K extends Exact['kind']> = Kind<typeof Logicless, K>;
type Kit = Tools<typeof Logicless, typeof Sized>;

function operate({ operator, left, right }: Form<'Exact'>, needed: Needed, tools: Narrowing): Bits {
  const { make, lower } = tools;
  const bothFit = (bits: Needed): boolean => fits(left, bits) && fits(right, bits);
  const sides = (bits: Needed): { left: Bits; right: Bits } => ({
    left: lower(left, bits),
    right: lower(right, bits),
  });
  if (needed === 64) {
    const isWide = operator === '*' && bothFit(32);
    const operands = [left, right].map((side) => lower(side, isWide ? 32 : 64));
    return make.Routine({ name: isWide ? 'wide_multiply' : `long_${verbs[operator]}`, operands });
  }
  if (operator === '*' && (needed <= 16 || bothFit(16))) {
    return make.Binary({ operator: 'multiply-signed-16', ...sides(16) });
  }
  return make.Binary({ operator: verbs[operator], ...sides(needed) });
}

function shiftUp(
  { places, operand }: Form<'ShiftUp'>,
  needed: Needed,
  { make, lower }: Narrowing,
): Bits {
  const value = lower(operand, needed);
  if (needed < 64) return withConstant(value, 'shift-left', Math.min(places, 32), make);
  return make.Routine({ name: 'long_shift_left', operands: [value, word(places, make)] });
}

function wrap({ bits, operand }: Form<'Wrap'>, needed: Needed, { make, lower }: Narrowing): Bits {
  if (bits >= needed || fits(operand, bits)) return lower(operand, needed);
  const operator = bits === 8 ? 'extend-8' : 'extend-16';
  return make.Unary({ operator, operand: lower(operand, bits) });
}

/** A guard tests the whole of its operand, however few bits are needed afterwards. */
function guard(node: Form<'NonZero' | 'InRange'>, needed: Needed, tools: Narrowing): Bits {
  if (fits(node.operand, 32)) return { ...node, operand: tools.lower(node.operand, 32) };
  return fromLong({ ...node, operand: tools.lower(node.operand, 64) }, needed, tools);
}

function lowerTo(node: Exact, needed: Needed, tools: Narrowing): Bits {
  const { make, go, lower } = tools;
  const { span } = node;
  if (needed === 64 && fits(node, 32)) return fromWord(lower(node, 32), needed, tools);
  switch (node.kind) {
    case 'Whole':
      return needed === 64 ? long(node.value, make) : word(node.value, make);
    case 'Exact':
      return { ...operate(node, needed, tools), span };
    case 'ShiftUp':
      return { ...shiftUp(node, needed, tools), span };
    case 'RoundDown':
      return { ...roundDown(node, needed, tools), span };
    case 'Quotient':
      return { ...quotient(node, needed, tools), span };
    case 'Wrap':
      return wrap(node, needed, tools);
    case 'NonZero':
    case 'InRange':
      return guard(node, needed, tools);
    case 'Conditional': {
      const condition = go.condition(node.condition);
      const [consequence, alternative] = [node.consequence, node.alternative].map((arm) =>
        lower(arm, needed),
      );
      return { ...node, condition, consequence, alternative };
    }
    default:
      return widthOf(node) === 64
        ? fromLong(go.expression(node), needed, tools)
        : go.expression(node);
  }
}

function narrowing(tools: Kit): Narrowing {
  const all: Narrowing = { ...tools, lower: (node, needed) => lowerTo(node, needed, all) };
  return all;
}

/** Where exact arithmetic ends, all the bits of its one or two words are needed. */
const root = {
  down: (node: Exact, tools: Kit): Bits => narrowing(tools).lower(node, widthOf(node)),
};

export const chooseWidths = definePass('choose-widths', Logicless, Sized, {
  Wrap: root,
  Whole: root,
  Exact: root,
  ShiftUp: root,
  RoundDown: root,
  Quotient: root,
  NonZero: root,
  InRange: root,
  ExactTest: {
    down({ test, left, right }, tools) {
      const { make, lower } = narrowing(tools);
      if (fits(left, 32) && fits(right, 32)) {
        return make.Test({ test, left: lower(left, 32), right: lower(right, 32) });
      }
      const order = make.Routine({
        name: 'long_compare',
        operands: [lower(left, 64), lower(right, 64)],
      });
      return make.Test({ test, left: order, right: word(0, make) });
    },
  },
});
