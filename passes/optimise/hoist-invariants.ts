/**
 * Moves what is the same in every trip of a loop to just before the loop.
 *
 *   loop: t = n << 2; u = t + i; ...   =>   t = n << 2; loop: u = t + i; ...
 *
 * It then runs even if the trips would have skipped it. So what is slow moves only from a block
 * that every trip runs, and what can fail moves only if it was about to run anyway.
 */
import { definitionsOf } from '../analysis/definitions.ts';
import { effectOfBlocks, effectsOf, overlap, sizesOf } from '../analysis/effects.ts';
import { graphOf, type Vertex } from '../analysis/graph.ts';
import { type Loop, loopsOf } from '../analysis/loops.ts';
import { isAddress, isCall, isNumber, operandsOf, resultsOf } from '../analysis/operands.ts';
import { remembered, tally } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa, type SsaProcedure, type SsaProgram } from '../languages/ssa.ts';
import { Draft } from './draft.ts';
import type { Fresh } from './edit.ts';

/** For each loop. More would only be spilled from the registers. */
const mostMoved = 32;

function dividesByVariable(node: Instruction): boolean {
  if (node.kind === 'Routine') return /^(?!float|double).*divide/.test(node.name);
  if (node.kind !== 'Binary' || (isNumber(node.right) && node.right !== 0)) return false;
  return node.operator === 'divide' || node.operator === 'remainder';
}

const isSlow = (node: Instruction): boolean =>
  node.kind === 'Routine' ||
  (node.kind === 'Binary' && /multiply|divide|remainder/.test(node.operator));

function hoist(procedure: SsaProcedure, program: SsaProgram, fresh: Fresh): SsaProcedure {
  const { around } = loopsOf(procedure);
  if (around.size === 0) return procedure;
  const [definitions, sizeOf] = [definitionsOf(procedure), sizesOf(program, procedure)];
  const moved = new Map<Operand, Vertex>();
  const writesOf = remembered(
    (loop: Loop) => effectOfBlocks(loop.blocksIn(procedure), procedure, effectsOf(program)).writes,
  );
  const hasCalls = remembered(({ header }: Loop) =>
    procedure.blocks[header.index].instructions.some(isCall),
  );

  function mayLeave(node: Instruction, vertex: Vertex, loop: Loop): boolean {
    if (node.kind === 'Store' || isCall(node) || (node.kind === 'Load' && node.volatile))
      return false;
    const varies = (operand: Operand): boolean => {
      const home = moved.get(operand) ?? definitions.get(operand)?.vertex;
      return home !== undefined && loop.members.has(home);
    };
    if (operandsOf(node).some(varies)) return false;
    const runsFirst = vertex === loop.header && !hasCalls(loop);
    if (node.kind !== 'Load') {
      return dividesByVariable(node) ? runsFirst : !isSlow(node) || loop.alwaysRuns(vertex);
    }
    const { address, bytes } = node;
    const isSafe =
      isAddress(address) &&
      address.offset % bytes === 0 &&
      address.offset >= 0 &&
      address.offset + bytes <= (sizeOf(address.name) ?? 0);
    if (!isSafe && !runsFirst) return false;
    return !overlap(effectsOf(program)(node, procedure).reads, writesOf(loop));
  }

  const counts = new Map<Loop, number>();
  const draft = new Draft(procedure, fresh);
  for (const vertex of graphOf(procedure).order) {
    for (const node of around.has(vertex) ? procedure.blocks[vertex.index].instructions : []) {
      let home = vertex;
      for (let loop = around.get(home); loop && mayLeave(node, home, loop); loop = loop.parent) {
        const { preheader } = loop;
        if (!preheader || (counts.get(loop) ?? 0) >= mostMoved) break;
        tally(counts, loop);
        home = preheader;
      }
      if (home === vertex) continue;
      draft.replace(node, []);
      draft.addAtEnd(home, node);
      for (const name of resultsOf(node)) moved.set(name, home);
    }
  }
  return draft.finished();
}

export const hoistInvariants = definePass('hoist-invariants', Ssa, Ssa, (program) => ({
  Function: (procedure, { fresh }) => hoist(procedure, program, fresh),
}));
