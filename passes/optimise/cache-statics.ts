/**
 * Keeps a variable that a loop changes in a temporary while the loop runs.
 *
 *   loop: t = load [@sum]; u = t + x; store [@sum], u; ...
 *   =>   sum.1 = load [@sum]; loop: t = sum.1; u = t + x; sum.1 = u; ...; store [@sum], sum.1
 *
 * Nothing else in the loop may touch it: no call, and no access through a pointer.
 */
import { type Effect, effectsOf, overlap, sizesOf, together } from '../analysis/effects.ts';
import { type Loop, loopsOf } from '../analysis/loops.ts';
import { isAccess } from '../analysis/operands.ts';
import { append } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import {
  type Block,
  Flow,
  type FlowProgram,
  type Instruction,
  type Procedure,
} from '../languages/flow.ts';
import {
  areCells,
  cellsOf,
  type DirectAccess,
  directAddress,
  loadCell,
  storeCell,
  withCells,
} from './cells.ts';
import { redirected } from './copies.ts';
import { jump, newBlock, withBlocks, withCode } from './edit.ts';

const mostVariables = 6;

/** For each variable that the loop changes and that nothing else touches, its accesses. */
function candidates(loop: Loop, procedure: Procedure, program: FlowProgram): DirectAccess[][] {
  const direct = new Map<string, DirectAccess[]>();
  const others: Instruction[] = [];
  for (const block of loop.blocksIn(procedure)) {
    for (const node of block.instructions) {
      const address = directAddress(node);
      if (address && isAccess(node)) append(direct, address.name, { node, address, block });
      else others.push(node);
    }
  }
  if (direct.size === 0) return [];
  const effectOf = (node: Instruction): Effect => effectsOf(program)(node, procedure);
  const { reads, writes } = together(others.map(effectOf));
  return [...direct.values()].filter(areCells).filter((accesses) => {
    const store = accesses.find(({ node }) => node.kind === 'Store');
    return store && !overlap(effectOf(store.node).writes, reads | writes);
  });
}

export const cacheStatics = definePass('cache-statics', Flow, Flow, (program) => ({
  Function(procedure, { fresh }) {
    const sizeOf = sizesOf(program, procedure);
    const isInside = ({ address: { name, offset }, node }: DirectAccess): boolean =>
      offset >= 0 && offset + node.bytes <= (sizeOf(name) ?? 0);
    const blocks = [...procedure.blocks];
    const added = new Map<number, Block[]>();
    const detours = new Map<string, string>();
    const cachedIn = new Map<Loop | undefined, ReadonlySet<string>>();
    for (const loop of loopsOf(procedure).all) {
      const { preheader } = loop;
      const outside = cachedIn.get(loop.parent) ?? new Set();
      const accesses = (preheader ? candidates(loop, procedure, program) : [])
        .filter((all) => !outside.has(all[0].address.name) && all.every(isInside))
        .slice(0, mostVariables)
        .flat();
      cachedIn.set(loop, new Set([...outside, ...accesses.map(({ address }) => address.name)]));
      if (!preheader || accesses.length === 0) continue;

      const cells = cellsOf(accesses, fresh);
      const { span } = accesses[0].node;
      const before = blocks[preheader.index];
      const loads = [...cells.values()].map((cell) => loadCell(cell, span));
      blocks[preheader.index] = withCode(before, [...before.instructions, ...loads]);
      for (const { index } of loop.members) blocks[index] = withCells(blocks[index], cells);
      const stores = [...cells.values()].map((cell) => storeCell(cell, span));
      for (const { from, to } of loop.exits) {
        if (blocks[to.index].exit.kind === 'Fail' && blocks[to.index].instructions.length === 0)
          continue;
        // An outer loop that also ends here may have put a block of its own on this edge.
        const edge = `${from.label} ${to.label}`;
        const target = detours.get(edge) ?? to.label;
        const label = fresh('leave');
        detours.set(edge, label);
        [blocks[from.index]] = redirected([blocks[from.index]], target, label);
        append(added, from.index, newBlock(label, stores, jump(target, span)));
      }
    }
    return withBlocks(
      procedure,
      blocks.flatMap((block, i) => [block, ...(added.get(i) ?? [])]),
    );
  },
}));
