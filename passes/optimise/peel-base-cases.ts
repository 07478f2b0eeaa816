/**
 * Tests for a recursion's base case before the call, instead of just after it.
 *
 *   f(n): if n < 2 return n; ... a = call @f(m)   =>   ... if m < 2 then a = m else a = call @f(m)
 *
 * Most calls in a branching recursion are of the base case, and each would save and restore all
 * the registers that only the other case needs.
 */
import { calleeOf, fits, mentionsOf } from '../analysis/calls.ts';
import { graphOf } from '../analysis/graph.ts';
import { type Call, isCall, sizeOf } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow, type Procedure } from '../languages/flow.ts';
import { assignedIn } from './arguments.ts';
import { type Fresh, newBlock } from './edit.ts';
import { spliceCalls } from './splice.ts';

const longestWay = 8;
const mostCalls = 8;

/** The blocks from a label up to the first that does not end in a jump, if they are few. */
function straightFrom(label: string, procedure: Procedure): Block[] | undefined {
  const way: Block[] = [];
  for (let next = label; sizeOf(way) <= longestWay; ) {
    const block = procedure.blocks[graphOf(procedure).at(next).index];
    if (block.instructions.some(isCall)) break;
    way.push(block);
    if (block.exit.kind !== 'Jump') return sizeOf(way) <= longestWay ? way : undefined;
    next = block.exit.target;
  }
  return undefined;
}

/** A procedure that deals with the base case itself, and calls the real one for the rest. */
function frontOf(procedure: Procedure, fresh: Fresh): Procedure | undefined {
  const { name, parameters: operands, span } = procedure;
  const test = straightFrom(procedure.blocks[0].label, procedure) ?? [];
  const exit = test.at(-1)?.exit;
  if (exit?.kind !== 'Branch' || exit.yes === exit.no) return undefined;
  // The real procedure will do all this again, so it must have changed nothing.
  const stores = test.some(({ instructions }) =>
    instructions.some((node) => node.kind === 'Store' || (node.kind === 'Load' && node.volatile)),
  );
  if (stores || operands.some((each) => assignedIn(test).has(each))) return undefined;
  const base = [exit.yes, exit.no]
    .map((label) => straightFrom(label, procedure))
    .find((way) => way?.at(-1)?.exit.kind === 'Return');
  if (!base) return undefined;

  const results = Array.from({ length: procedure.results }, () => fresh('result'));
  const callee = { space: 'static', name, offset: 0 } as const;
  const call: Call = { kind: 'Call', span, results, callee, operands };
  const label = base[0].label === exit.yes ? exit.no : exit.yes;
  if ([...test, ...base].some((block) => block.label === label)) return undefined;
  const rest = newBlock(label, [call], { kind: 'Return', span, values: results });
  return { ...procedure, blocks: [...test, rest, ...base] };
}

export const peelBaseCases = definePass('peel-base-cases', Flow, Flow, {
  Function(procedure, { fresh }) {
    const { name, slots, span } = procedure;
    const calls = mentionsOf(procedure).calls.get(name)?.length ?? 0;
    if (calls === 0 || calls > mostCalls || slots.length > 0 || span.file.builtIn) return procedure;
    const front = frontOf(procedure, fresh);
    const choose = (call: Call): Procedure | undefined =>
      calleeOf(call) === name && fits(call, procedure) ? front : undefined;
    return spliceCalls(procedure, choose, fresh);
  },
});
