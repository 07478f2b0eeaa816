/**
 * The sweep that most SSA passes share. It offers each instruction to the pass's rule, in an order
 * that puts definitions before uses, and replaces each name that turns out to be another value.
 * All that passes through is also simplified by the laws of `identities.ts`.
 */
import { useCountsOf } from '../analysis/definitions.ts';
import { graphOf, type Vertex } from '../analysis/graph.ts';
import { type Action, type Binary, isNumber, isSame, resultsOf } from '../analysis/operands.ts';
import type { Span } from '../framework/span.ts';
import type { Exit, Instruction, Operand } from '../languages/flow.ts';
import type { BinaryOperator } from '../languages/operators.ts';
import type { Phi, SsaBlock, SsaProcedure } from '../languages/ssa.ts';
import { type Fresh, mapOperands, mapped, pruned, withBlocks, withCode } from './edit.ts';
import { type Improvement, simpler } from './identities.ts';
import { withPhis } from './substitute.ts';

export interface Rules {
  /** What it gives is offered to it again, so it must come to an end. */
  instruction?(node: Instruction, sweep: Sweep): Improvement;
  exit?(node: Exit, sweep: Sweep): Exit | undefined;
}

const isInstruction = (value: Instruction | Operand): value is Instruction =>
  typeof value === 'object' && 'kind' in value;

export class Sweep {
  /** The block that is being rewritten. */
  vertex: Vertex;
  private span: Span;
  private code: Instruction[] = [];
  private readonly definitions = new Map<Operand, Instruction>();
  private readonly replacements = new Map<Operand, Operand>();

  constructor(
    private readonly procedure: SsaProcedure,
    private readonly fresh: Fresh,
    private readonly rules: Rules,
  ) {
    this.vertex = graphOf(procedure).order[0];
    this.span = procedure.span;
  }

  readonly definitionOf = (operand: Operand): Instruction | undefined =>
    this.definitions.get(operand);

  private readonly current = (operand: Operand): Operand =>
    this.replacements.get(operand) ?? operand;

  /** The operand's definition, if it is by this operator. */
  madeBy(operator: BinaryOperator, operand: Operand): Binary | undefined {
    const node = this.definitions.get(operand);
    return node?.kind === 'Binary' && node.operator === operator ? node : undefined;
  }

  /** Sees the operand as `left operator right`, where `right` is a number. */
  withNumber(
    operator: BinaryOperator,
    operand: Operand,
  ): { left: Operand; right: number } | undefined {
    const node = this.madeBy(operator, operand);
    return node && isNumber(node.right) ? { left: node.left, right: node.right } : undefined;
  }

  /** A guide to what pays, not to what is right: uses are counted before the sweep begins. */
  isUsedOnce(operand: Operand): boolean {
    return (useCountsOf(this.procedure).get(operand) ?? 1) === 1;
  }

  /** Works out a value ahead of the instruction in hand. */
  binary(operator: BinaryOperator, left: Operand, right: Operand): Operand {
    return this.emit({
      kind: 'Binary',
      span: this.span,
      to: this.fresh('t'),
      operator,
      left,
      right,
    });
  }

  /** Gives the instruction's first result. */
  emit(node: Instruction): Operand {
    const better = simpler(node, this.definitionOf) ?? this.rules.instruction?.(node, this);
    if (better !== undefined) return isInstruction(better) ? this.emit(better) : better;
    this.code.push(node);
    if (!('to' in node)) return resultsOf(node)[0];
    this.definitions.set(node.to, node);
    return node.to;
  }

  run(): SsaProcedure {
    const blocks = [...this.procedure.blocks];
    for (const vertex of graphOf(this.procedure).order) {
      this.vertex = vertex;
      blocks[vertex.index] = this.rewritten(blocks[vertex.index]);
    }
    // What comes round a loop to a phi is known only now.
    const finished = mapped(blocks, (block) => {
      if (block.phis.length === 0 || this.replacements.size === 0) return block;
      const needed = block.phis.filter(({ to }) => !this.replacements.has(to));
      const phis = mapped(needed, (phi) => mapOperands(phi, this.current));
      return withPhis(block, phis);
    });
    return pruned(withBlocks(this.procedure, finished));
  }

  private updated<A extends Action>(node: A): A {
    return this.replacements.size > 0 ? mapOperands(node, this.current) : node;
  }

  /** A phi that has only one value to choose, apart from its own, is that value. */
  private settle({ to, inputs }: Phi): void {
    const values = inputs.map(({ value }) => this.current(value)).filter((value) => value !== to);
    if (values.every((value) => isSame(value, values[0]))) this.replacements.set(to, values[0]);
  }

  private rewritten(block: SsaBlock): SsaBlock {
    this.code = [];
    for (const phi of block.phis) this.settle(phi);
    for (const node of block.instructions) {
      this.span = node.span;
      const value = this.emit(this.updated(node));
      if ('to' in node && value !== node.to) this.replacements.set(node.to, value);
    }
    this.span = block.exit.span;
    const exit = this.updated(block.exit);
    const better = this.rules.exit?.(exit, this) ?? exit;
    return withCode(block, this.code, better);
  }
}

export const rewriteValues = (procedure: SsaProcedure, fresh: Fresh, rules: Rules): SsaProcedure =>
  new Sweep(procedure, fresh, rules).run();

/** A quick look, to spare a procedure a sweep that can find nothing. */
export const uses = ({ blocks }: SsaProcedure, ...operators: readonly string[]): boolean =>
  blocks.some(({ instructions }) =>
    instructions.some((node) => 'operator' in node && operators.includes(node.operator)),
  );
