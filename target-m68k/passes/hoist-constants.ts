/**
 * Keeps a loop's constants in registers.
 *
 *   loop: cmp.l #1000,i ...   =>   move.l #1000,k;  loop: cmp.l k,i ...
 *
 * A constant is part of its instruction, and is fetched again on every pass: 8 cycles for a long
 * one. If registers run short, the allocator puts the constant back, so nothing is lost by asking.
 */

import { graphOf } from '../../passes/analysis/graph.ts';
import { type Loop, loopsOf } from '../../passes/analysis/loops.ts';
import { isConstant, isMemory, isRegister } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { type Step, TwoAddress } from '../../passes/languages/m68k.ts';
import type { Location, Register } from '../../passes/languages/m68k-fields.ts';
import { constantRegisters } from '../allocator/constants.ts';
import { useCounts } from '../analysis/uses.ts';
import { locationsOf, mapLocations, mapRegisters } from './locations.ts';

type Instruction = Sort<typeof TwoAddress, 'instruction'>;

/** More than this could never all stay in registers, and would only slow the allocator. */
const mostPerLoop = 12;
const largestLoop = 200;
const smallLoop = 6;
const smallOuterLoop = 10;

/** The constant in a step, if a register would be quicker. ADDQ, TST and shifts need none. */
function costlyConstant(step: Step): Location | undefined {
  if (step.kind === 'Branch')
    return step.test !== 'bit' && step.right !== 0 && isConstant(step.right)
      ? step.right
      : undefined;
  if (step.kind === 'Move')
    return isMemory(step.to) && isConstant(step.from) ? step.from : undefined;
  if (step.kind !== 'Update' || !isConstant(step.from)) return undefined;
  const isQuick =
    typeof step.from === 'number' &&
    Math.abs(step.from) <= 8 &&
    ['add', 'sub'].includes(step.operation);
  return !isQuick && ['add', 'sub', 'and', 'or', 'eor'].includes(step.operation)
    ? step.from
    : undefined;
}

export const hoistConstants = definePass('hoist-constants', TwoAddress, TwoAddress, {
  Subroutine(procedure, { make, fresh }) {
    const [graph, loops] = [graphOf(procedure), loopsOf(procedure)];
    if (loops.all.length === 0) return procedure;
    const uses = useCounts(procedure.blocks);
    const constants = constantRegisters(procedure.blocks);
    const hoisted = new Map<Loop, Map<string, Register>>();
    const before = procedure.blocks.map((): Instruction[] => []);

    function registerFor(constant: Location, inner: Loop): Register {
      // A small outer loop can spare the register too, and then the constant is loaded only once.
      const { parent } = inner;
      const loop = parent && parent.members.size <= smallOuterLoop ? parent : inner;
      const known = hoisted.get(loop) ?? new Map<string, Register>();
      const key =
        typeof constant === 'object' ? `${constant.symbol}+${constant.offset}` : `${constant}`;
      const found = known.get(key);
      if (found) return found;
      const to = fresh('constant');
      hoisted.set(loop, known.set(key, to));
      for (const from of loop.header.predecessors) {
        if (!loop.members.has(from))
          before[from.index].push(make.Move({ size: 4, from: constant, to }));
      }
      return to;
    }

    const changed = procedure.blocks.map((block) => {
      const loop = graph.has(block.label) && loops.around.get(graph.at(block.label));
      if (!loop || loop.members.size > largestLoop || (hoisted.get(loop)?.size ?? 0) >= mostPerLoop)
        return block;
      const replace = <S extends Step>(step: S): S => {
        // A short constant costs half as much, and is worth a register only in a small loop.
        const isWorthIt = !('size' in step) || step.size === 4 || loop.members.size <= smallLoop;
        const constant = isWorthIt ? costlyConstant(step) : undefined;
        return constant === undefined
          ? step
          : mapLocations(step, (p) => (p === constant ? registerFor(p, loop) : p));
      };
      // An array's address is put in a register just before the instructions that index it.
      const steps: Step[] = [...block.instructions, block.exit];
      const bases = new Map<Location | undefined, number>();
      for (const place of steps.flatMap(locationsOf)) {
        if (isMemory(place) && place.index) bases.set(place.base, (bases.get(place.base) ?? 0) + 1);
      }
      const renamed = new Map<Register, Register>();
      const rename = <S extends Step>(step: S): S =>
        renamed.size > 0 ? mapRegisters(step, (r) => renamed.get(r) ?? r) : step;
      const instructions = block.instructions.flatMap((step) => {
        if (step.kind !== 'Move' || !isConstant(step.from) || !isRegister(step.to))
          return replace(rename(step));
        if (
          !bases.has(step.to) ||
          uses.get(step.to) !== bases.get(step.to) ||
          !constants.has(step.to)
        )
          return step;
        renamed.set(step.to, registerFor(step.from, loop));
        return [];
      });
      return { ...block, instructions, exit: replace(rename(block.exit)) };
    });
    const blocks = changed.map((block, i) =>
      before[i].length > 0
        ? { ...block, instructions: [...block.instructions, ...before[i]] }
        : block,
    );
    return { ...procedure, blocks };
  },
});
