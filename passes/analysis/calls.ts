/** Who calls whom. */
import type { Block, FlowProgram, Operand, Procedure } from '../languages/flow.ts';
import { components } from './components.ts';
import { type Action, type Call, forEachAction, isAddress, operandsOf } from './operands.ts';
import { append, remembered } from './tables.ts';

export interface CallSite {
  readonly caller: Procedure;
  readonly block: Block;
  readonly call: Call;
}

/** The name that a call goes straight to, if it is one that does. */
export const calleeOf = (node: Action): string | undefined =>
  node.kind === 'Call' && isAddress(node.callee) ? node.callee.name : undefined;

/** A procedure's direct calls, and the static names whose addresses it uses in any other way. */
export const mentionsOf = remembered((caller: Procedure) => {
  const calls = new Map<string, CallSite[]>();
  const addresses = new Set<string>();
  const note = (operand: Operand): void => {
    if (isAddress(operand) && operand.space === 'static') addresses.add(operand.name);
  };
  forEachAction(caller.blocks, (node, block) => {
    const callee = calleeOf(node);
    if (callee && node.kind === 'Call') {
      append(calls, callee, { caller, block, call: node });
      node.operands.forEach(note);
    } else operandsOf(node).forEach(note);
  });
  return { calls, addresses };
});

export const fits = ({ operands, results }: Call, callee: Procedure): boolean =>
  operands.length === callee.parameters.length && results.length <= callee.results;

export interface CallGraph {
  readonly procedures: ReadonlyMap<string, Procedure>;
  /** Those that call one another form a group. Callees come before their callers. */
  readonly groups: readonly (readonly Procedure[])[];
  /** The calls of each procedure that can be called in no other way. */
  readonly allCalls: ReadonlyMap<string, readonly CallSite[]>;
  readonly recursive: ReadonlySet<string>;
}

export const callGraphOf = remembered((program: FlowProgram): CallGraph => {
  const procedures = new Map(program.procedures.map((each) => [each.name, each]));
  const allCalls = new Map<string, CallSite[]>();
  for (const { name, exported } of program.procedures) if (!exported) allCalls.set(name, []);
  for (const datum of program.data) {
    for (const { to } of datum.kind === 'Static' ? datum.pointers : []) allCalls.delete(to.name);
  }
  for (const { calls, addresses } of program.procedures.map(mentionsOf)) {
    for (const name of addresses) allCalls.delete(name);
    for (const [name, sites] of calls) {
      const callee = procedures.get(name);
      if (callee && !sites.every(({ call }) => fits(call, callee))) allCalls.delete(name);
      for (const site of sites) allCalls.get(name)?.push(site);
    }
  }
  const groups = components(program.procedures, (caller) =>
    [...mentionsOf(caller).calls.keys()].flatMap((name) => procedures.get(name) ?? []),
  );
  const cycles = groups.filter(([one, other]) => other || mentionsOf(one).calls.has(one.name));
  return {
    procedures,
    groups,
    allCalls,
    recursive: new Set(cycles.flat().map(({ name }) => name)),
  };
});
