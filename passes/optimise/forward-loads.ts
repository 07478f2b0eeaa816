/**
 * Replaces a load by the value that is known to be at its address.
 *
 *   store [p], x; ...; y = load [p]   =>   store [p], x; ...; y = x
 *
 * What an access shows is remembered until something may write there. Where paths meet, only
 * what they all know is kept, and a loop forgets at its header whatever it may write later.
 */
import { definitionsOf } from '../analysis/definitions.ts';
import { type EffectOf, effectOfBlocks, effectsOf, overlap } from '../analysis/effects.ts';
import { graphOf, type Vertex } from '../analysis/graph.ts';
import { loopsOf } from '../analysis/loops.ts';
import { isAccess, isCall } from '../analysis/operands.ts';
import { areApart, isSamePlace, type Place, placeOf } from '../analysis/places.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa, type SsaProcedure } from '../languages/ssa.ts';
import { readBack } from './cells.ts';
import { mapped, withBlocks, withCode } from './edit.ts';
import { substituted } from './substitute.ts';

interface Content {
  readonly place: Place;
  readonly region: bigint;
  readonly value: Operand;
}

/** Each value that is remembered may have to be kept in a register. */
const mostContents = 12;

function forward(procedure: SsaProcedure, effectOf: EffectOf): SsaProcedure {
  const definitions = definitionsOf(procedure);
  const { around } = loopsOf(procedure);
  const atEnd = new Map<Vertex, readonly Content[]>();
  const replacements = new Map<Operand, Operand>();
  const current = (operand: Operand): Operand => replacements.get(operand) ?? operand;
  let known: readonly Content[] = [];

  function knownOnEntry(vertex: Vertex): readonly Content[] {
    const [first = [], ...others] = vertex.predecessors
      .filter((each) => !vertex.dominates(each))
      .map((each) => atEnd.get(each) ?? []);
    const common = first.filter((content) => others.every((each) => each.includes(content)));
    const loop = around.get(vertex);
    if (loop?.header !== vertex || common.length === 0) return common;
    const { writes } = effectOfBlocks(loop.blocksIn(procedure), procedure, effectOf);
    return common.filter(({ region }) => !overlap(region, writes));
  }

  function visit(node: Instruction): Instruction {
    if (!isAccess(node) && !isCall(node)) return node;
    const { reads, writes } = effectOf(node, procedure);
    if (!isAccess(node) || node.volatile) {
      known = known.filter(({ region }) => !overlap(region, writes));
      return node;
    }
    const place = placeOf(node, definitions, current);
    const found = node.kind === 'Load' && known.find((each) => isSamePlace(each.place, place));
    if (found && node.bytes === 4) replacements.set(node.to, found.value);
    if (found) return readBack(node, found.value);
    const kept = known.filter(
      (each) => !overlap(each.region, writes) || areApart(each.place, place),
    );
    const value = node.kind === 'Load' ? node.to : current(node.value);
    known = [...kept.slice(1 - mostContents), { place, region: reads | writes, value }];
    return node;
  }

  const blocks = [...procedure.blocks];
  for (const vertex of graphOf(procedure).order) {
    const block = blocks[vertex.index];
    known = knownOnEntry(vertex);
    blocks[vertex.index] = withCode(block, mapped(block.instructions, visit));
    atEnd.set(vertex, known);
  }
  return substituted(withBlocks(procedure, blocks), replacements);
}

/** A quick look for a load of a place that was met before. Effects take long to find. */
function loadsAgain(procedure: SsaProcedure): boolean {
  const met = new Set<string>();
  return graphOf(procedure).order.some(({ index }) =>
    procedure.blocks[index].instructions.some((node) => {
      if (!isAccess(node)) return false;
      const { base, offset } = placeOf(node, definitionsOf(procedure));
      const isAgain = met.has(`${base} ${offset}`);
      met.add(`${base} ${offset}`);
      return isAgain && node.kind === 'Load';
    }),
  );
}

export const forwardLoads = definePass('forward-loads', Ssa, Ssa, (program) => ({
  Function: (procedure) =>
    loadsAgain(procedure) ? forward(procedure, effectsOf(program)) : procedure,
}));
