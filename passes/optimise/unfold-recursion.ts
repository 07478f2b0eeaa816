/**
 * Inlines a small recursive procedure into itself, a few times.
 *
 *   f(n): if n < 2 ...; a = call @f(m)   =>   f(n): if n < 2 ...; if m < 2 ...; a = call @f(k)
 *
 * Each activation then does the work of several levels, for the price of one call.
 */
import { calleeOf, fits, mentionsOf } from '../analysis/calls.ts';
import { type Call, sizeOf } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { Flow, type Procedure } from '../languages/flow.ts';
import { mayBeCopied } from './copies.ts';
import { spliceCalls } from './splice.ts';

const largestBody = 30;
/** With more, most calls are of the base case, and would pay to save the extra registers. */
const mostCalls = 2;
const largestResult = 100;
/** Each level that is added keeps parameters of its own in registers. */
const mostParameters = 6;

export const unfoldRecursion = definePass('unfold-recursion', Flow, Flow, {
  Function(procedure, { fresh }) {
    const { name, parameters, blocks, slots, span } = procedure;
    const callsIn = (body: Procedure): number => mentionsOf(body).calls.get(name)?.length ?? 0;
    // The library recurses only to print, where size matters more than speed.
    if (callsIn(procedure) === 0 || slots.length > 0 || span.file.builtIn) return procedure;
    if (sizeOf(blocks) > largestBody || callsIn(procedure) > mostCalls || !mayBeCopied(blocks))
      return procedure;
    const itself = (call: Call): Procedure | undefined =>
      calleeOf(call) === name && fits(call, procedure) ? procedure : undefined;
    let unfolded = procedure;
    for (
      let times = 0;
      times < Math.floor(mostParameters / Math.max(parameters.length, 2));
      times++
    ) {
      if (sizeOf(unfolded.blocks) + callsIn(unfolded) * sizeOf(blocks) > largestResult) break;
      unfolded = spliceCalls(unfolded, itself, fresh);
    }
    return unfolded;
  },
});
