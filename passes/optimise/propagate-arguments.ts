/**
 * Puts a constant in the place of a parameter for which every call gives that constant.
 *
 *   call @sum(@data, n)    procedure sum(a, n): t = a + i   =>   ...: t = @data + i
 *
 * This is how a procedure with an array parameter comes to know its array. A parameter that is
 * only handed on, as in a recursion, counts as whatever it was given.
 */
import { callGraphOf } from '../analysis/calls.ts';
import { isAddress, isNumber, isSame, isTemporary } from '../analysis/operands.ts';
import { append } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import { Flow, type FlowProgram, type Operand } from '../languages/flow.ts';
import { parameterKey, steadyParameters } from './arguments.ts';
import { mapActions, mapOperands, mapped, withBlocks } from './edit.ts';

/** Stands for "more than one value". No constant is a string. */
const varied = 'varied';

function valuesOfParameters(program: FlowProgram): Map<string, Operand> {
  const { allCalls } = callGraphOf(program);
  const values = new Map<string, Operand>();
  const handedTo = new Map<string, string[]>();
  function learn(key: string, value: Operand): void {
    const old = values.get(key);
    if (old === varied || (old !== undefined && isSame(old, value))) return;
    const now = old === undefined ? value : varied;
    values.set(key, now);
    for (const next of handedTo.get(key) ?? []) learn(next, now);
  }

  const given: [string, Operand][] = [];
  for (const callee of program.procedures) {
    for (const [index, name] of callee.parameters.entries()) {
      const key = parameterKey(callee, name);
      if (!allCalls.has(callee.name)) given.push([key, varied]);
      for (const { caller, call } of allCalls.get(callee.name) ?? []) {
        const value = call.operands[index];
        const isConstant = isNumber(value) || (isAddress(value) && value.space === 'static');
        if (isTemporary(value) && steadyParameters(caller).has(value)) {
          append(handedTo, parameterKey(caller, value), key);
        } else given.push([key, isConstant ? value : varied]);
      }
    }
  }
  for (const [key, value] of given) learn(key, value);
  return values;
}

export const propagateArguments = definePass('propagate-arguments', Flow, Flow, (program) => {
  const values = valuesOfParameters(program);
  return {
    Function(procedure) {
      const constants = new Map<Operand, Operand>();
      for (const name of procedure.parameters) {
        const value = values.get(parameterKey(procedure, name)) ?? varied;
        if (value !== varied && steadyParameters(procedure).has(name)) constants.set(name, value);
      }
      if (constants.size === 0) return procedure;
      const substitute = (operand: Operand): Operand => constants.get(operand) ?? operand;
      const blocks = mapped(procedure.blocks, (block) =>
        mapActions(block, (node) => mapOperands(node, substitute)),
      );
      return withBlocks(procedure, blocks);
    },
  };
});
