/**
 * Flow graphs in static single assignment form: each temporary is set in just one place, which
 * every path to a use of it passes through. A name then stands for one value, so whatever a pass
 * learns about it is true everywhere.
 *
 * Where paths meet, a phi chooses a value by the block that control came from. The phis of a
 * block all choose at once, before its first instruction.
 */
import { graphOf } from '../analysis/graph.ts';
import { resultsOf, temporariesIn } from '../analysis/operands.ts';
import {
  data,
  extend,
  type Kind,
  list,
  one,
  type Sort,
  type Violation,
  withRule,
} from '../framework/language.ts';
import { Flow, type Operand, type Temporary } from './flow.ts';

export interface PhiInput {
  readonly from: string;
  readonly value: Operand;
}

const WithPhis = extend(Flow, 'Ssa', {
  remove: [],
  add: {
    block: {
      BasicBlock: {
        label: data<string>(),
        phis: list('phi'),
        instructions: list('instruction'),
        exit: one('exit'),
      },
    },
    phi: { Phi: { to: data<Temporary>(), inputs: data<readonly PhiInput[]>() } },
  },
});

export type SsaProgram = Kind<typeof WithPhis, 'FlowProgram'>;
export type SsaProcedure = Sort<typeof WithPhis, 'procedure'>;
export type SsaBlock = Sort<typeof WithPhis, 'block'>;
export type Phi = Sort<typeof WithPhis, 'phi'>;

function brokenRule(procedure: SsaProcedure): Violation | undefined {
  const graph = graphOf(procedure);
  const lost = procedure.blocks.find(({ label }) => !graph.has(label));
  if (lost) return { node: lost, message: 'cannot be reached' };
  const homes = new Map(procedure.parameters.map((name) => [name, graph.order[0]]));
  const isSet = (value: Operand, label: string): boolean => {
    const home = typeof value === 'string' ? homes.get(value) : graph.order[0];
    return home?.dominates(graph.at(label)) ?? false;
  };
  for (const vertex of graph.order) {
    const { label, phis, instructions, exit } = procedure.blocks[vertex.index];
    for (const node of [...phis, ...instructions, exit]) {
      const unset = node.kind !== 'Phi' && temporariesIn(node).find((name) => !isSet(name, label));
      if (unset) return { node, message: `uses ${unset} where it may not be set` };
      for (const name of resultsOf(node)) {
        if (homes.has(name)) return { node, message: `sets ${name} a second time` };
        homes.set(name, vertex);
      }
    }
  }
  for (const { label, phis } of procedure.blocks) {
    const expected = graph.at(label).predecessors.map((each) => each.label);
    const fits = ({ inputs }: Phi): boolean =>
      `${inputs.map(({ from }) => from).sort()}` === `${expected.sort()}` &&
      inputs.every(({ from, value }) => isSet(value, from));
    const misfit = phis.find((phi) => !fits(phi));
    if (misfit) return { node: misfit, message: 'needs one value from each way into its block' };
  }
  return undefined;
}

export const Ssa = withRule(WithPhis, ({ procedures }) => procedures.map(brokenRule).find(Boolean));
