/**
 * Warns of a FOR statement that cannot end as its author meant.
 *
 *   FOR i := 0 WHILE i < 10 DO i := i + 1     i goes back to 0 on every pass
 *   FOR b := 0 STEP 1 UNTIL 127 DO ...        the BYTE b cannot get past 127
 *
 * The first is common in programs for XGC's compiler, which assigned the value only once.
 */
import type { Context } from '../framework/context.ts';
import type { Kind, Sort } from '../framework/language.ts';
import { defineCheck } from '../framework/pass.ts';
import { collect } from '../framework/walk.ts';
import { typeName } from '../languages/numbers.ts';
import { Resolved } from '../languages/resolved.ts';
import { written } from './names.ts';

type L = typeof Resolved;
type For = Kind<L, 'For'>;

function integerValue(node: Sort<L, 'expression'>): bigint | undefined {
  if (node.kind !== 'Negate') return node.kind === 'Integer' ? node.value : undefined;
  const operand = integerValue(node.operand);
  return operand === undefined ? undefined : -operand;
}

function checkWhile({ variable, elements, body }: For, context: Context): void {
  if (variable.kind !== 'Variable') return;
  const isVariable = (node: Sort<L, 'reference'>): boolean =>
    node.kind === 'Variable' && node.name === variable.name;
  const stuck = elements.find(
    (element) =>
      element.kind === 'While' &&
      !element.once &&
      collect(Resolved, element.value, 'Read', 'Call').length === 0 &&
      collect(Resolved, element.condition, 'Variable').some(isVariable),
  );
  if (!stuck || !collect(Resolved, body, 'Assign').some(({ target }) => isVariable(target))) return;
  const message = `'${written(variable.name)}' is set back to this value on every pass of the loop`;
  context.warning(stuck.span, message, {
    hint: 'if it is to be set only once, use --set for-while=once',
    section: '7.10.2',
  });
}

function checkStep({ variable: { type } }: For, element: Kind<L, 'Step'>, context: Context): void {
  const [first, step, limit] = [element.first, element.step, element.limit].map(integerValue);
  if (type.kind !== 'integer' || !step || limit === undefined) return;
  const last = first === undefined ? limit : first + ((limit - first) / step) * step;
  const runs = first === undefined ? step * step === 1n : (limit - first) * step >= 0n;
  if (!runs || BigInt.asIntN(type.bits, last + step) === last + step) return;
  context.warning(element.span, `the last increment of this FOR overflows ${typeName(type)}`, {
    hint: 'the variable must be able to hold a value one step past the limit',
    section: '7.10.1',
  });
}

export const warnOfEndlessLoops = defineCheck(
  'warn-of-endless-loops',
  Resolved,
  (program, context) => {
    for (const loop of collect(Resolved, program, 'For')) {
      checkWhile(loop, context);
      for (const element of loop.elements) {
        if (element.kind === 'Step') checkStep(loop, element, context);
      }
    }
  },
);
