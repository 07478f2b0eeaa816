/** Ways to change parts of a flow graph. Each gives back the same node if nothing changes. */
import { graphOf } from '../analysis/graph.ts';
import { type Action, operandsOf, phisOf, resultsOf, targetsOf } from '../analysis/operands.ts';
import { areEqual } from '../analysis/tables.ts';
import type { Span } from '../framework/span.ts';
import type { Block, Exit, Instruction, Operand, Procedure, Temporary } from '../languages/flow.ts';

export type Fresh = (hint: string) => string;

export function mapped<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = change(items[i]);
    if (item !== items[i]) changed ??= items.slice(0, i);
    changed?.push(item);
  }
  return changed ?? items;
}

export function withBlocks<P extends Procedure>(procedure: P, blocks: P['blocks']): P {
  return areEqual(procedure.blocks, blocks) ? procedure : { ...procedure, blocks };
}

export function withCode<B extends Block>(
  block: B,
  code: readonly Instruction[],
  exit: Exit = block.exit,
): B {
  const instructions = areEqual(block.instructions, code) ? block.instructions : code;
  const same = instructions === block.instructions && exit === block.exit;
  return same ? block : { ...block, instructions, exit };
}

export function mapOperands<A extends Action>(node: A, change: (operand: Operand) => Operand): A {
  const old = operandsOf(node);
  const operands = mapped(old, change);
  if (operands === old) return node;
  const [first, second] = operands;
  switch (node.kind) {
    case 'Copy':
      return { ...node, from: first };
    case 'Binary':
    case 'Branch':
      return { ...node, left: first, right: second };
    case 'Unary':
      return { ...node, operand: first };
    case 'Load':
      return { ...node, address: first };
    case 'Store':
      return { ...node, address: first, value: second };
    case 'Call':
      return { ...node, callee: first, operands: operands.slice(1) };
    case 'Phi':
      return { ...node, inputs: node.inputs.map(({ from }, i) => ({ from, value: operands[i] })) };
    case 'Case':
      return { ...node, index: first };
    case 'Return':
      return { ...node, values: operands };
    default:
      return { ...node, operands };
  }
}

export function mapResults<A extends Action>(node: A, change: (name: Temporary) => Temporary): A {
  const old = resultsOf(node);
  const results = mapped(old, change);
  if (results === old) return node;
  return 'to' in node ? { ...node, to: results[0] } : { ...node, results };
}

/** Changes the instructions and the exit alike. */
export function mapActions<B extends Block>(block: B, change: <A extends Action>(node: A) => A): B {
  return withCode(block, mapped(block.instructions, change), change(block.exit));
}

export function retargeted<B extends Block>(block: B, change: (label: string) => string): B {
  const { exit } = block;
  const old = targetsOf(exit);
  const targets = mapped(old, change);
  if (targets === old) return block;
  const [yes, no] = targets;
  if (exit.kind === 'Branch') return { ...block, exit: { ...exit, yes, no } };
  return { ...block, exit: exit.kind === 'Case' ? { ...exit, targets } : jump(yes, exit.span) };
}

export const jump = (target: string, span: Span): Exit => ({ kind: 'Jump', span, target });

export const copy = (to: Temporary, from: Operand, span: Span): Instruction => ({
  kind: 'Copy',
  span,
  to,
  from,
});

export const newBlock = (
  label: string,
  instructions: readonly Instruction[],
  exit: Exit,
): Block => ({
  kind: 'BasicBlock',
  span: exit.span,
  label,
  instructions,
  exit,
});

/** Drops the blocks that cannot be reached, with what phis say of jumps that are gone. */
export function pruned<P extends Procedure>(procedure: P): P {
  const graph = graphOf(procedure);
  const prune = (block: Block): Block => {
    if (phisOf(block).length === 0) return block;
    const { predecessors } = graph.at(block.label);
    if (phisOf(block)[0].inputs.length === predecessors.length) return block;
    const labels = new Set(predecessors.map(({ label }) => label));
    const phis = phisOf(block).map((each) => ({
      ...each,
      inputs: each.inputs.filter(({ from }) => labels.has(from)),
    }));
    return Object.assign({}, block, { phis });
  };
  const { blocks } = procedure;
  const isWhole = graph.order.length === blocks.length;
  return withBlocks(
    procedure,
    mapped(isWhole ? blocks : blocks.filter(({ label }) => graph.has(label)), prune),
  );
}
