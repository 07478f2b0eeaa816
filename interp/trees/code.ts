/** Obeys a CODE statement, on the emulator that the driver lends. */
import type { NumberType } from '../../passes/languages/numbers.ts';
import type { Tree, TreeNode } from '../../passes/languages/trees.ts';
import { mustBeInMemory } from '../../passes/procedures/code-operands.ts';
import { fromWords, toWords } from '../words.ts';
import { type Place, placeOf, store } from './places.ts';
import { type Frame, runTimeError } from './state.ts';
import { valueAs } from './terms.ts';

/** Where an input lies in memory: in its own place if it has one, or else in a copy. */
function placeInMemory(input: Tree<'expression'>, type: NumberType, frame: Frame): Place {
  const { reference } = input.kind === 'Read' ? input : {};
  const isWhole =
    reference &&
    reference.kind !== 'Temporary' &&
    !(reference.kind === 'Field' && reference.element.part);
  if (isWhole) return placeOf(reference, frame);
  const copy = { type, address: frame.machine.stack.allocate(8) };
  store(copy, valueAs(input, type, frame), frame);
  return copy;
}

export function executeCode(
  { text, outputs, inputs, span }: TreeNode<'Code'>,
  frame: Frame,
): undefined {
  const { runCode, memory, stack } = frame.machine;
  if (!runCode) runTimeError('a CODE statement cannot be run here', span);
  const { pointer } = stack;
  const targets = outputs.map((output) => placeOf(output, frame));
  const stores = targets.map((target, i) => {
    if (!mustBeInMemory(text.operands[i])) return undefined;
    return target.temporary || target.part ? stack.allocate(8) : target.address;
  });
  const words = inputs.flatMap((input, i) => {
    const operand = text.operands[outputs.length + i];
    if (mustBeInMemory(operand)) return placeInMemory(input, operand.type, frame).address;
    return toWords(valueAs(input, operand.type, frame), operand.type.bits);
  });

  const results = runCode(
    text,
    [...stores.filter((at) => at !== undefined), ...words],
    memory,
    span,
  );
  targets.forEach((target, i) => {
    const [at, count] = [stores[i], target.type.bits === 64 ? 2 : 1];
    if (at === undefined) store(target, fromWords(results.splice(0, count)), frame);
    else if (at === target.address) stack.markSet(at, target.type.bits / 8);
    else
      store(target, fromWords([memory.read32(at), memory.read32(at + 4)].slice(0, count)), frame);
  });
  if (text.clobbers.includes('memory')) stack.markAllSet();
  stack.pointer = pointer;
}
