/**
 * Inlines a small recursive procedure into itself, once.
 *
 *   f(n): if n < 2 ...; a = call @f(m)   =>   f(n): if n < 2 ...; if m < 2 ...; a = call @f(k)
 *
 * Each activation then does the work of two levels, which halves the calls.
 */
import { calleeOf, fits, mentionsOf } from '../analysis/calls.ts';
import { type Call, sizeOf } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { Flow, type Procedure } from '../languages/flow.ts';
import { mayBeCopied } from './copies.ts';
import { spliceCalls } from './splice.ts';

const mostGrowth = 40;

export const unfoldRecursion = definePass('unfold-recursion', Flow, Flow, {
  Function(procedure, { fresh }) {
    const { name, blocks, slots, span } = procedure;
    const growth = sizeOf(blocks) * (mentionsOf(procedure).calls.get(name)?.length ?? Infinity);
    // The library recurses only to print, where size matters more than speed.
    if (growth > mostGrowth || slots.length > 0 || span.file.builtIn) return procedure;
    const itself = (call: Call): Procedure | undefined =>
      calleeOf(call) === name && fits(call, procedure) ? procedure : undefined;
    return mayBeCopied(blocks) ? spliceCalls(procedure, itself, fresh) : procedure;
  },
});
