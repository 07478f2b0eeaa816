/**
 * Replaces a call by the body of its procedure.
 *
 *   y = call @twice(x)   =>   n.1 = x; t.1 = n.1 + n.1; y = t.1
 *
 * A call and its return cost 34 cycles before any register is saved, but the greater gain is that
 * later passes see caller and callee together. The price is size, so a body is copied only if the
 * original can then go, or if it is tiny, or if it is small and likely to be called often.
 */
import { type CallGraph, calleeOf, callGraphOf, fits, mentionsOf } from '../analysis/calls.ts';
import { reachable } from '../analysis/components.ts';
import { depthOf } from '../analysis/loops.ts';
import { sizeOf } from '../analysis/operands.ts';
import { entry, remembered } from '../analysis/tables.ts';
import { defineTranslation } from '../framework/pass.ts';
import { Flow, type Procedure } from '../languages/flow.ts';
import { mainSymbol } from '../languages/routines.ts';
import { libraryPrefix } from '../library/names.ts';
import { mayBeCopied } from './copies.ts';
import { spliceCalls } from './splice.ts';

/** In instructions. Register allocation grows slow, and poor, in a very large procedure. */
const largestCaller = 1200;
const largestMoved = 300;
const largestBusy = 40;
const mostGrowth = 200;
/** In bytes: a recursive caller would pay for the callee's slots at every level. */
const largestFrame = 64;

const sizeOfBody = remembered(({ blocks }: Procedure) => sizeOf(blocks));

/** The library's procedures that call others gain little, and would swamp the program's dumps. */
const isInputOrOutput = (callee: Procedure): boolean =>
  callee.name.startsWith(libraryPrefix) && mentionsOf(callee).calls.size > 0;

/** The procedures that a loop or a recursion may call, however indirectly. */
function busyProcedures({ procedures, recursive }: CallGraph): Set<string> {
  const calledInLoops = [...procedures.values()].flatMap((caller) =>
    [...mentionsOf(caller).calls]
      .filter(([, sites]) => sites.some(({ block }) => depthOf(caller)(block.label) > 0))
      .map(([name]) => name),
  );
  return reachable([...recursive, ...calledInLoops], (name) => {
    const caller = procedures.get(name);
    return caller ? mentionsOf(caller).calls.keys() : [];
  });
}

export const inlineCalls = defineTranslation('inline-calls', Flow, Flow, (program, { fresh }) => {
  const graph = callGraphOf(program);
  const busy = busyProcedures(graph);
  const done = new Map<string | undefined, Procedure>();
  const callCount = ({ name }: Procedure): number | undefined => graph.allCalls.get(name)?.length;

  function pays(callee: Procedure, isBusy: boolean): boolean {
    const size = sizeOfBody(callee);
    if (callCount(callee) === 1) return size <= largestMoved;
    if (!mayBeCopied(callee.blocks)) return false;
    if (size <= callee.parameters.length + 2) return true;
    const isSmall = size <= largestBusy && size * (callCount(callee) ?? 1) <= mostGrowth;
    return isBusy && isSmall && mentionsOf(callee).calls.size === 0;
  }

  // Callees come first, so each body has had its own calls replaced before it is copied.
  for (const caller of graph.groups.flat()) {
    const depth = depthOf(caller);
    let size = sizeOfBody(caller);
    const result = spliceCalls(
      caller,
      (call, { label }) => {
        const callee = done.get(calleeOf(call));
        if (!callee || graph.recursive.has(callee.name) || !fits(call, callee)) return undefined;
        if (isInputOrOutput(callee) && !caller.name.startsWith(libraryPrefix)) return undefined;
        const frame = callee.slots.reduce((sum, slot) => sum + slot.size, 0);
        if (frame > largestFrame && caller.name !== mainSymbol) return undefined;
        const isWholeProgram = caller.name === mainSymbol && callCount(callee) === 1;
        const hasRoom = size + sizeOfBody(callee) <= largestCaller;
        const isBusy = busy.has(caller.name) || depth(label) > 0;
        if (!isWholeProgram && !(hasRoom && pays(callee, isBusy))) return undefined;
        size += sizeOfBody(callee);
        if (callCount(callee) === 1) done.delete(callee.name);
        return callee;
      },
      fresh,
    );
    done.set(caller.name, result);
  }
  const remaining = program.procedures.filter(({ name }) => done.has(name));
  return { ...program, procedures: remaining.map(({ name }) => entry(done, name)) };
});
