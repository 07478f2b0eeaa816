/**
 * Turns the static variables that only the main program uses into its temporaries.
 *
 *   static k[4]   t = load [@k]; store [@k], u   =>   k.1 = 0; ... t = k.1; k.1 = u
 *
 * The variables of the outermost block are static, and a small program does most of its work in
 * them. The main program runs once, so a temporary of its own lasts just as long.
 */
import { mentionsOf } from '../analysis/calls.ts';
import { depthOf } from '../analysis/loops.ts';
import { entry } from '../analysis/tables.ts';
import type { Kind } from '../framework/language.ts';
import { defineTranslation } from '../framework/pass.ts';
import { Flow, type FlowProgram, type Procedure } from '../languages/flow.ts';
import { mainSymbol } from '../languages/routines.ts';
import { type Cell, cellsOf, plainVariablesOf, withCells } from './cells.ts';
import { copy, withCode } from './edit.ts';

type Static = Kind<typeof Flow, 'Static'>;

/** Far more than there are registers. A longer list would only make liveness slow to find. */
const mostVariables = 48;
const largestVariable = 32;

function privateTo(main: Procedure, { data, procedures }: FlowProgram): Static[] {
  const statics = data.filter((datum) => datum.kind === 'Static');
  const usedElsewhere = new Set([
    ...statics.flatMap(({ pointers }) => pointers.map(({ to }) => to.name)),
    ...procedures.flatMap((each) => (each === main ? [] : [...mentionsOf(each).addresses])),
  ]);
  return statics.filter(
    ({ name, size, shared, pointers }) =>
      !usedElsewhere.has(name) && size <= largestVariable && shared.length + pointers.length === 0,
  );
}

function firstValue({ initial }: Static, { address, bytes }: Cell): number {
  let value = 0;
  for (let at = address.offset; at < address.offset + bytes; at++) {
    const chunk = initial.findLast((each) => each.bytes[at - each.offset] !== undefined);
    value = (value << 8) | (chunk ? chunk.bytes[at - chunk.offset] : 0);
  }
  return value;
}

export const promoteStatics = defineTranslation(
  'promote-statics',
  Flow,
  Flow,
  (program, { fresh }) => {
    const main = program.procedures.find(({ name }) => name === mainSymbol);
    if (!main) return program;
    const [plain, depth] = [plainVariablesOf(main), depthOf(main)];
    const weightOf = ({ name }: Static): number =>
      entry(plain, name).reduce((sum, { block }) => sum + 8 ** Math.min(depth(block.label), 8), 0);
    const busiest = privateTo(main, program)
      .filter(({ name }) => plain.has(name))
      .map((datum) => ({ datum, weight: weightOf(datum) }))
      .sort((a, b) => b.weight - a.weight)
      .slice(0, mostVariables);
    const chosen = new Map(busiest.map(({ datum }) => [datum.name, datum]));
    if (chosen.size === 0) return program;

    const cells = cellsOf(
      [...chosen.keys()].flatMap((name) => entry(plain, name)),
      fresh,
    );
    const presets = [...cells.values()].map((cell) => {
      const datum = entry(chosen, cell.address.name);
      return copy(cell.temporary, firstValue(datum, cell), datum.span);
    });
    const [first, ...rest] = main.blocks.map((block) => withCells(block, cells));
    const blocks = [withCode(first, [...presets, ...first.instructions]), ...rest];
    return {
      ...program,
      data: program.data.filter(({ name }) => !chosen.has(name)),
      procedures: program.procedures.map((each) => (each === main ? { ...main, blocks } : each)),
    };
  },
);
