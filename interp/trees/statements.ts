/** Obeys statements (chapter 7). */
import { dispatch, type Table } from '../../passes/framework/walk.ts';
import type { Tree } from '../../passes/languages/trees.ts';
import { Stop } from '../../runtime/system.ts';
import { executeBlock } from './blocks.ts';
import { perform } from './calls.ts';
import { executeCode } from './code.ts';
import { holds } from './conditions.ts';
import { executeFor } from './loops.ts';
import { integer, placeOf, store } from './places.ts';
import { type Frame, fail, type Label, lookUp, missing, runTimeError } from './state.ts';
import { valueFor } from './terms.ts';

type Statement = Tree<'statement'>;

/** How a statement ends: `undefined` if the next one is to follow. */
export type Leaving = Label | { readonly is: 'answer'; readonly value: bigint } | undefined;

export function labelOf(node: Tree<'destination' | 'label'>, frame: Frame): Label {
  if (node.kind === 'ToValue') {
    const place = frame.machine.handles.bindingOf(integer(node.value, frame));
    return place?.is === 'label' ? place : runTimeError('a jump to what is not a label', node.span);
  }
  const binding = lookUp(node.name, frame);
  if (binding.is === 'label') return binding;
  if (binding.is !== 'switch' || node.kind !== 'ToSwitch') return missing(node.name, node.span);
  const entry = binding.node.entries[integer(node.index, frame) - 1];
  return entry ? labelOf(entry, binding.frame) : fail('switch', node.span);
}

export function executeFrom(body: readonly Statement[], first: number, frame: Frame): Leaving {
  for (let i = first; i < body.length; i++) {
    const leaving = execute(body[i], frame);
    if (leaving) return leaving;
  }
  return undefined;
}

const statements: Table<Statement, Frame, Leaving> = {
  Block: (node, frame) => executeBlock(node, frame),
  Sequence: ({ body }, frame) => executeFrom(body, 0, frame),
  Label: () => undefined,
  Assign({ target, value }, frame): undefined {
    const place = placeOf(target, frame);
    store(place, valueFor(value, target.type, frame, place.part?.signed === false), frame);
  },
  Perform: ({ call }, frame) => perform(call, frame),
  Goto: ({ destination }, frame) => labelOf(destination, frame),
  Answer: ({ value, type }, frame) => ({ is: 'answer', value: valueFor(value, type, frame) }),
  If({ condition, consequence, alternative }, frame) {
    const chosen = holds(condition, frame) ? consequence : alternative;
    return chosen && execute(chosen, frame);
  },
  For: (node, frame) => executeFor(node, frame),
  Code: (node, frame) => executeCode(node, frame),
  Case: ({ index, arms }, frame) => execute(arms[integer(index, frame)], frame),
  Return: () => ({ is: 'answer', value: 0n }),
  Fail: ({ failure, span }) => fail(failure, span),
};

export function execute(node: Statement, frame: Frame): Leaving {
  const { machine } = frame;
  if (++machine.steps > (machine.maxSteps ?? Number.POSITIVE_INFINITY)) {
    throw new Stop({ kind: 'out-of-steps' });
  }
  return dispatch(statements, node, frame);
}
