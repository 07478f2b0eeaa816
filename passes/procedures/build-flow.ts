/**
 * Flattens each procedure's tree into a flow graph of three-address code.
 *
 *   IF i < n AND AT[p] > 0 THEN i := i + 1   =>   entry: if i < n goto and else end
 *                                                 and:   t = load [p]
 *                                                        if t > 0 goto then else end
 *                                                 then:  i = i + 1
 *                                                        goto end
 *
 * A tree leaves the order of its work to be understood. In a graph every step has its place and
 * every result a name, which is what an optimiser needs. A 64-bit value becomes two words.
 */
import type { Context } from '../framework/context.ts';
import type { Kind } from '../framework/language.ts';
import { defineTranslation } from '../framework/pass.ts';
import { Flow, type FlowProgram, type Procedure } from '../languages/flow.ts';
import { Closed } from '../languages/procedure-steps.ts';
import { blockOf, isExported } from './bodies.ts';
import { FlowData } from './flow-data.ts';
import { obey } from './flow-statements.ts';
import { type Building, temporariesOf } from './flow-words.ts';
import { Graph } from './graph.ts';

function buildProcedure(
  owner: Kind<typeof Closed, 'Procedure' | 'Segment'>,
  data: FlowData,
  { fresh, settings }: Context,
): Procedure {
  const { name, span } = owner;
  const block = blockOf(owner);
  const { formals = [], result = undefined } = owner.kind === 'Procedure' ? owner : {};
  const slots = block.declarations.flatMap((node) =>
    node.kind === 'Store' ? data.addLocal(node) : [],
  );
  const results = result === undefined ? 0 : result.bits === 64 ? 2 : 1;
  const building: Building = { graph: new Graph(), data, fresh, results };
  obey(block, building);
  const end = { ...block.span, start: Math.max(block.span.start, block.span.end - 1) };
  obey({ kind: 'Return', span: end }, building);
  return {
    kind: 'Function',
    span,
    name,
    exported: owner.kind === 'Segment' || isExported(owner, settings),
    parameters: formals.flatMap((formal) => temporariesOf(formal.name, formal.type.bits)),
    results,
    slots,
    blocks: building.graph.finish(),
  };
}

export const buildFlow = defineTranslation(
  'build-flow',
  Closed,
  Flow,
  (program, context): FlowProgram => {
    const data = new FlowData(context.fresh);
    for (const node of program.globals) if (node.kind === 'Store') data.addGlobal(node);
    const owners = [
      ...program.globals.filter((node) => node.kind === 'Procedure'),
      ...program.segments,
    ];
    const procedures = owners.map((owner) => buildProcedure(owner, data, context));
    return { kind: 'FlowProgram', span: program.span, data: data.data, procedures };
  },
);
