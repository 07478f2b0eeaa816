/** Where a procedure's arguments go, and which registers a call of it destroys. */
import { dataRegisters, forEachStep, isMemory } from '../../passes/analysis/machine-operands.ts';
import type { ProgramOf, Sort } from '../../passes/framework/language.ts';
import type { Selected } from '../../passes/languages/m68k.ts';
import type { Location, Register } from '../../passes/languages/m68k-fields.ts';
import { type RoutineName, routines } from '../../passes/languages/routines.ts';
import { locationsOf } from './locations.ts';

export interface Convention {
  /** For the first arguments. Any others go on the stack. */
  readonly registers: readonly Register[];
  readonly destroys: readonly Register[];
}

const scratch = ['d0', 'd1', 'a0', 'a1'];

/** The m68k Linux convention, which C and anything unknown follow. */
export const onStack: Convention = { registers: [], destroys: scratch };

export const routineConvention = (name: RoutineName): Convention => ({
  registers: dataRegisters,
  destroys: routines[name].destroys,
});

/** A parameter that the procedure uses as an address arrives in an address register. */
function inRegisters({ blocks }: Sort<typeof Selected, 'procedure'>): Convention {
  const [receive] = blocks[0].instructions;
  const parameters = receive.kind === 'Receive' ? receive.results.slice(0, 6) : [];
  const bases = new Set<Register | undefined>();
  if (parameters.length > 0) {
    forEachStep(blocks, (step) => {
      for (const place of locationsOf(step)) if (isMemory(place)) bases.add(place.base);
    });
  }
  const free = ['d0', 'd1', 'a0', 'a1', 'd2', 'a2'];
  const registers = parameters.map((parameter) => {
    const preferred = free.findIndex((name) => bases.has(parameter) && name[0] === 'a');
    return free.splice(Math.max(0, preferred), 1)[0];
  });
  return { registers, destroys: [...new Set([...scratch, ...registers])] };
}

/** A procedure may have a convention of its own if every call of it is in view. */
export function conventionsOf({
  data,
  procedures,
}: ProgramOf<typeof Selected>): Map<string, Convention> {
  const escaping = new Set(
    data.flatMap((datum) =>
      datum.kind === 'Static' ? datum.pointers.map(({ to }) => to.name) : [],
    ),
  );
  const note = (place: Location): unknown =>
    typeof place === 'object' && place.symbol && escaping.add(place.symbol);
  for (const { blocks } of procedures)
    forEachStep(blocks, (step) => locationsOf(step).forEach(note));
  const inView = procedures.filter(({ name, exported }) => !exported && !escaping.has(name));
  return new Map(inView.map((procedure) => [procedure.name, inRegisters(procedure)]));
}
