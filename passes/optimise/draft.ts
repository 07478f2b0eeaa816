/** A procedure in SSA form while a loop pass adds to its blocks here and there. */
import type { Vertex } from '../analysis/graph.ts';
import type { Action } from '../analysis/operands.ts';
import { append } from '../analysis/tables.ts';
import type { Span } from '../framework/span.ts';
import type { Exit, Instruction, Operand } from '../languages/flow.ts';
import type { BinaryOperator } from '../languages/operators.ts';
import type { Phi, SsaProcedure } from '../languages/ssa.ts';
import { type Fresh, withBlocks, withCode } from './edit.ts';
import { simpler } from './identities.ts';
import { withPhis } from './substitute.ts';

export class Draft {
  private readonly phis = new Map<number, Phi[]>();
  private readonly endings = new Map<number, Instruction[]>();
  private readonly exits = new Map<number, Exit>();
  private readonly followers = new Map<Action, Instruction[]>();
  private readonly replacements = new Map<Action, readonly Instruction[]>();

  constructor(
    private readonly procedure: SsaProcedure,
    readonly fresh: Fresh,
  ) {}

  addPhi({ index }: Vertex, phi: Phi): void {
    append(this.phis, index, phi);
  }

  addAtEnd({ index }: Vertex, node: Instruction): void {
    append(this.endings, index, node);
  }

  addAfter(leader: Action, node: Instruction): void {
    append(this.followers, leader, node);
  }

  /** What replaces a phi goes at the start of its block. */
  replace(old: Action, nodes: readonly Instruction[]): void {
    this.replacements.set(old, nodes);
  }

  setExit({ index }: Vertex, exit: Exit): void {
    this.exits.set(index, exit);
  }

  /** Gives a way to work out values at the end of a block. */
  calculator(vertex: Vertex, span: Span): Calculator {
    return (operator, left, right) => {
      const node: Instruction = { kind: 'Binary', span, to: '', operator, left, right };
      const value = simpler(node, () => undefined) ?? node;
      if (typeof value !== 'object' || !('kind' in value)) return value;
      const to = this.fresh('t');
      this.addAtEnd(vertex, { ...node, to });
      return to;
    };
  }

  finished(): SsaProcedure {
    const { phis, endings, exits, followers, replacements } = this;
    if (phis.size + endings.size + exits.size + followers.size + replacements.size === 0) {
      return this.procedure;
    }
    const blocks = this.procedure.blocks.map((block, index) => {
      const code = block.instructions.flatMap((node) => [
        ...(replacements.get(node) ?? [node]),
        ...(followers.get(node) ?? []),
      ]);
      const opening = block.phis.flatMap((phi) => replacements.get(phi) ?? []);
      const whole = [...opening, ...code, ...(endings.get(index) ?? [])];
      const kept = block.phis.filter((phi) => !replacements.has(phi));
      return withPhis(withCode(block, whole, exits.get(index)), [
        ...kept,
        ...(phis.get(index) ?? []),
      ]);
    });
    return withBlocks(this.procedure, blocks);
  }
}

export type Calculator = (operator: BinaryOperator, left: Operand, right: Operand) => Operand;
