/** One procedure's flow graph, while it is being written from top to bottom. */
import type { Span } from '../framework/span.ts';
import type { Block, Exit, Instruction, Operand, Temporary } from '../languages/flow.ts';

interface Draft {
  readonly instructions: Instruction[];
  readonly exit: Exit;
}

/** A point in the code that has been written, to which a copy can still be added. */
export interface Point {
  readonly instructions: Instruction[];
  readonly index: number;
  readonly assignments: number;
}

const entry = 'entry';

export class Graph {
  private readonly drafts = new Map<string, Draft>();
  /** Between an exit and the next label there is none, and what is written is thrown away. */
  private label: string | undefined = entry;
  private instructions: Instruction[] = [];
  private assignments = 0;
  private readonly lastAssigned = new Map<Operand, number>();

  emit(instruction: Instruction): void {
    this.instructions.push(instruction);
  }

  end(exit: Exit): void {
    if (this.label) this.drafts.set(this.label, { instructions: this.instructions, exit });
    this.label = undefined;
    this.instructions = [];
  }

  /** Starts a block, into which the one before runs on if it has not ended. */
  start(label: string, span: Span): void {
    this.end({ kind: 'Jump', span, target: label });
    this.label = label;
  }

  here(): Point {
    const { instructions, assignments } = this;
    return { instructions, index: instructions.length, assignments };
  }

  noteAssignment(variable: Temporary): void {
    this.lastAssigned.set(variable, ++this.assignments);
  }

  /** Whether this variable, or else any variable, has been assigned to since the point. */
  hasAssignedSince(point: Point, variable?: Operand): boolean {
    const latest = variable === undefined ? this.assignments : this.lastAssigned.get(variable);
    return point.assignments < (latest ?? 0);
  }

  /** The blocks that can be reached, without those that do nothing but jump on. */
  finish(): Block[] {
    const skip = this.shortCuts();
    const exits = new Map<string, Exit>();
    const reached = new Set([entry]);
    const reach = (label: string): string => {
      const target = skip(label);
      reached.add(target);
      return target;
    };
    for (const label of reached) exits.set(label, retarget(this.draft(label).exit, reach));
    const blocks: Block[] = [];
    for (const [label, { instructions }] of this.drafts) {
      const exit = exits.get(label);
      if (!exit) continue;
      blocks.push({
        kind: 'BasicBlock',
        span: (instructions[0] ?? exit).span,
        label,
        instructions,
        exit,
      });
    }
    return blocks;
  }

  private draft(label: string): Draft {
    const draft = this.drafts.get(label);
    if (!draft) throw new Error(`there is a jump to ${label}, which is not in this procedure`);
    return draft;
  }

  /** Gives the first block that does something. An empty loop stops where it meets itself. */
  private shortCuts(): (label: string) => string {
    const known = new Map<string, string>();
    const skip = (label: string): string => {
      const { instructions, exit } = this.draft(label);
      if (instructions.length > 0 || exit.kind !== 'Jump') return label;
      if (!known.has(label)) known.set(label, label).set(label, skip(exit.target));
      return known.get(label) ?? label;
    };
    return skip;
  }
}

function retarget(exit: Exit, change: (label: string) => string): Exit {
  if (exit.kind === 'Jump') return { ...exit, target: change(exit.target) };
  if (exit.kind === 'Branch') return { ...exit, yes: change(exit.yes), no: change(exit.no) };
  return exit.kind === 'Case' ? { ...exit, targets: exit.targets.map(change) } : exit;
}
