/**
 * Chooses a 68000 instruction for each instruction of the flow graph.
 *
 *   t = load.8 [p]   =>   move.b (p),t.1;  ext.w t.1 -> t.2;  ext.l t.2 -> t
 *   x = a + b        =>   add.l b,a -> x
 *
 * It looks at one instruction at a time, and pretends that there are as many registers as it
 * likes and that a result can go anywhere. The passes that follow join instructions together, and
 * take away those two pretences.
 */
import type { Context } from '../../passes/framework/context.ts';
import { defineTranslation } from '../../passes/framework/pass.ts';
import type * as flow from '../../passes/languages/flow.ts';
import { Flow } from '../../passes/languages/flow.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Location, Operation, Register } from '../../passes/languages/m68k-fields.ts';
import type { BinaryOperator } from '../../passes/languages/operators.ts';
import { routineSymbol } from '../../passes/languages/routines.ts';
import { selectCode } from './select-code.ts';
import { type Block, type Exit, Selection } from './selection.ts';

const operations: Partial<Record<BinaryOperator, Operation>> = {
  add: 'add',
  step: 'add',
  subtract: 'sub',
  and: 'and',
  or: 'or',
  xor: 'eor',
  'shift-left': 'lsl',
  'shift-right': 'lsr',
  'shift-arithmetic': 'asr',
  'rotate-left': 'rol',
  'multiply-signed-16': 'muls',
  'multiply-unsigned-16': 'mulu',
};

function extend(from: Location, bytes: number, to: Register, out: Selection): void {
  out.compute('ext', 4, bytes === 1 ? out.compute('ext', 2, from) : from, undefined, to);
}

function binary(
  { operator, left, right, to }: Extract<flow.Instruction, { kind: 'Binary' }>,
  out: Selection,
): void {
  const operation = operations[operator];
  if (!operation) throw new Error(`the 68000 has no instruction for ${operator}`);
  if (operation === 'muls' || operation === 'mulu') {
    out.compute(operation, 2, out.low(left, 2), out.low(right, 2), to);
  } else {
    const [first, second] = [out.value(left), out.value(right)];
    const isCount = operator.startsWith('shift') && typeof second === 'object';
    out.compute(operation, 4, first, isCount ? out.register(second) : second, to);
  }
}

function select(node: flow.Instruction, out: Selection, context: Context): unknown {
  const { span } = node;
  switch (node.kind) {
    case 'Copy':
      return out.move(out.value(node.from), node.to);
    case 'Binary':
      return binary(node, out);
    case 'Unary': {
      const { operator, to } = node;
      const operand = out.value(node.operand);
      if (operator === 'expose') return out.move(operand, to);
      if (operator.startsWith('extend'))
        return extend(operand, operator === 'extend-8' ? 1 : 2, to, out);
      return out.compute(operator === 'not' ? 'not' : 'neg', 4, operand, undefined, to);
    }
    case 'Load': {
      const { bytes, signed, to } = node;
      const loaded = bytes === 4 ? to : out.fresh('t');
      out.move(out.at(node.address, node.volatile), loaded, bytes);
      if (bytes === 4) return undefined;
      return signed
        ? extend(loaded, bytes, to, out)
        : out.compute('and', 4, loaded, 256 ** bytes - 1, to);
    }
    case 'Store':
      return out.move(
        out.low(node.value, node.bytes),
        out.at(node.address, node.volatile),
        node.bytes,
      );
    case 'Call':
    case 'Routine': {
      const operands = node.operands.map((operand) => out.value(operand));
      const routine = node.kind === 'Routine' ? node.name : undefined;
      const target =
        node.kind === 'Call'
          ? out.value(node.callee)
          : ({ mode: 'symbol', symbol: routineSymbol(node.name), offset: 0 } as const);
      const callee =
        typeof target === 'object' && target.mode === 'symbol' ? target : out.copy(target);
      return out.instructions.push({
        kind: 'Invoke',
        span,
        callee,
        routine,
        operands,
        results: node.results,
      });
    }
    case 'Assembly':
      return selectCode(node, out, context);
  }
}

function selectExit(node: flow.Exit, out: Selection): Exit {
  const { span } = node;
  if (node.kind === 'Case') return { ...node, index: out.copy(out.value(node.index)) };
  if (node.kind === 'Return')
    return { kind: 'Answer', span, values: node.values.map((value) => out.value(value)) };
  if (node.kind !== 'Branch') return node;
  const { test, bytes: size, yes, no } = node;
  const [left, right] = [out.register(out.value(node.left)), out.low(node.right, size)];
  return { kind: 'Branch', span, test, size, left, right, yes, no };
}

export const selectInstructions = defineTranslation(
  'select-instructions',
  Flow,
  Selected,
  (program, context) => ({
    kind: 'MachineProgram',
    span: program.span,
    data: program.data,
    procedures: program.procedures.map(({ name, exported, parameters, span, ...procedure }) => {
      const slots = [...procedure.slots];
      const blocks = procedure.blocks.map((block, i): Block => {
        const out = new Selection(span, context.fresh, slots);
        if (i === 0) out.instructions.push({ kind: 'Receive', span, results: parameters });
        for (const instruction of block.instructions) {
          out.span = instruction.span;
          select(instruction, out, context);
        }
        out.span = block.exit.span;
        return { ...block, exit: selectExit(block.exit, out), instructions: out.instructions };
      });
      return { kind: 'Subroutine', span, name, exported, slots, blocks };
    }),
  }),
);
