/** Obeys FOR statements (§7.10). */
import type { Tree, TreeNode } from '../../passes/languages/trees.ts';
import { executeControlled } from './blocks.ts';
import { holds } from './conditions.ts';
import { comparable, operate, wrap } from './numbers.ts';
import { requiredType } from './operands.ts';
import { load, type Place, placeOf, store } from './places.ts';
import { type Frame, fail, undefinedBehaviour } from './state.ts';
import type { Leaving } from './statements.ts';
import { checkFits, valueAs, valueFor } from './terms.ts';

function increment(
  value: bigint,
  step: bigint,
  { type }: Place,
  at: TreeNode<'Step'>,
  frame: Frame,
): bigint {
  if (type.kind === 'floating') return operate('+', value, step, type);
  const { checks, reportsUndefined } = frame.machine;
  const sum = value + step;
  if (wrap(sum, type) !== sum && checks) fail('step', at.span);
  if (wrap(sum, type) !== sum && reportsUndefined) {
    undefinedBehaviour('the increment of this FOR overflows', at.span);
  }
  return checks && type.kind === 'fixed'
    ? checkFits(sum, type.total, false, at.step)
    : wrap(sum, type);
}

/** Yields once for each pass, with the variable set for it. */
function* passes(element: Tree<'forElement'>, place: Place, frame: Frame): Generator<void> {
  const { type } = place;
  if (element.kind !== 'Step') {
    const assign = (): void => store(place, valueFor(element.value, type, frame), frame);
    assign();
    if (element.kind === 'Single') return yield;
    while (holds(element.condition, frame)) {
      yield;
      if (!element.once) assign();
    }
    return;
  }
  const required = requiredType(type);
  const first = valueFor(element.first, type, frame);
  const step = valueAs(element.step, type, frame);
  const limit = comparable(valueAs(element.limit, type, frame), required);
  const direction = comparable(step, required);
  const variable = (): bigint => wrap(load(place, element.span, frame), type);
  for (
    store(place, first, frame);
    ;
    store(place, increment(variable(), step, place, element, frame), frame)
  ) {
    const value = comparable(variable(), required);
    if ((direction > 0 && value > limit) || (direction < 0 && value < limit)) return;
    yield;
  }
}

export function executeFor({ variable, elements, body }: TreeNode<'For'>, frame: Frame): Leaving {
  const place = placeOf(variable, frame);
  for (const element of elements) {
    for (const _ of passes(element, place, frame)) {
      const leaving = executeControlled(body, frame);
      if (leaving) return leaving;
    }
  }
  return undefined;
}
