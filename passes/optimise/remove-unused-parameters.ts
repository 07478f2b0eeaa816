/**
 * Removes each parameter that a procedure has no use for, from its heading and from its calls.
 *
 *   procedure f(a, a.row, n) ...   call @f(p, 0, 9)   =>   procedure f(a, n) ...   call @f(p, 9)
 *
 * An array parameter arrives as four words, of which most procedures need one. To hand a parameter
 * on is to use it only if the receiver does.
 */
import { calleeOf, callGraphOf } from '../analysis/calls.ts';
import { reachable } from '../analysis/components.ts';
import { forEachAction, operandsOf } from '../analysis/operands.ts';
import { append } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import { Flow, type FlowProgram, type Operand } from '../languages/flow.ts';
import { parameterKey } from './arguments.ts';

function usedParameters(program: FlowProgram): Set<string> {
  const { procedures, allCalls } = callGraphOf(program);
  const used: string[] = [];
  const givers = new Map<string, string[]>();
  for (const caller of program.procedures.filter(({ parameters }) => parameters.length > 0)) {
    const keys = new Map<Operand, string>();
    for (const name of caller.parameters) keys.set(name, parameterKey(caller, name));
    if (!allCalls.has(caller.name)) for (const key of keys.values()) used.push(key);
    forEachAction(caller.blocks, (node) => {
      const name = calleeOf(node) ?? '';
      const callee = allCalls.has(name) && procedures.get(name);
      operandsOf(node).forEach((operand, index) => {
        const key = keys.get(operand);
        // A call's first operand is the callee.
        if (key && callee) append(givers, parameterKey(callee, callee.parameters[index - 1]), key);
        else if (key) used.push(key);
      });
    });
  }
  return reachable(used, (key) => givers.get(key) ?? []);
}

export const removeUnusedParameters = definePass(
  'remove-unused-parameters',
  Flow,
  Flow,
  (program) => {
    const used = usedParameters(program);
    const keeps = new Map<string | undefined, boolean[]>();
    for (const each of program.procedures) {
      const keep = each.parameters.map((name) => used.has(parameterKey(each, name)));
      if (keep.includes(false)) keeps.set(each.name, keep);
    }
    return {
      Call(call) {
        const keep = keeps.get(calleeOf(call));
        return keep ? { ...call, operands: call.operands.filter((_, i) => keep[i]) } : call;
      },
      Function(node) {
        const keep = keeps.get(node.name);
        return keep ? { ...node, parameters: node.parameters.filter((_, i) => keep[i]) } : node;
      },
    };
  },
);
