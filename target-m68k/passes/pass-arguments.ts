/**
 * Moves arguments and results to where the calling convention wants them.
 *
 *   call f(x,#1) -> y   =>   move.l x,%d0;  move.l #1,%d1;  jsr f;  move.l %d0,y
 *
 * It makes plain copies and trusts the allocator to remove them, by putting x in d0 to begin with.
 */
import { allRegisters, isRegister } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Conventional, Selected } from '../../passes/languages/m68k.ts';
import type { Location } from '../../passes/languages/m68k-fields.ts';
import { mainSymbol } from '../../passes/languages/routines.ts';
import { useCounts } from '../analysis/uses.ts';
import { type Convention, conventionsOf, onStack, routineConvention } from './conventions.ts';

const resultRegisters = ['d0', 'd1'];

function argument(i: number, { registers }: Convention, slot: 'incoming' | 'outgoing'): Location {
  return registers[i] ?? { mode: 'memory', slot, offset: 4 * (i - registers.length) };
}

export const passArguments = definePass('pass-arguments', Selected, Conventional, (program) => {
  const conventions = conventionsOf(program);
  let own = onStack;
  let exported = false;
  let uses: ReadonlyMap<string, number> = new Map();

  return {
    Subroutine: {
      down(procedure, _, descend) {
        // Nothing is needed again after the main procedure, so it may destroy everything.
        const isMain = procedure.name === mainSymbol;
        own = isMain
          ? { registers: [], destroys: allRegisters }
          : (conventions.get(procedure.name) ?? onStack);
        [exported, uses] = [procedure.exported, useCounts(procedure.blocks)];
        return descend();
      },
    },

    Receive: ({ results }, { make }) =>
      results.flatMap((to, i) =>
        uses.has(to) ? make.Move({ size: 4, from: argument(i, own, 'incoming'), to }) : [],
      ),

    Invoke({ callee, routine, operands, results }, { make }) {
      const known = isRegister(callee) ? undefined : conventions.get(callee.symbol);
      const convention = routine ? routineConvention(routine) : (known ?? onStack);
      const places = operands.map((_, i) => argument(i, convention, 'outgoing'));
      const taken = resultRegisters.slice(0, results.length);
      const { destroys } = convention;
      return [
        ...places.map((to, i) => make.Move({ size: 4, from: operands[i], to })),
        make.Call({ callee, routine, reads: places.filter(isRegister), results: taken, destroys }),
        ...results.flatMap((to, i) =>
          uses.has(to) ? make.Move({ size: 4, from: taken[i], to }) : [],
        ),
      ];
    },

    BasicBlock: {
      down({ label, exit }, { make }, descend) {
        const block = descend();
        if (exit.kind !== 'Answer') return block;
        const moves = exit.values.map((from, i) => ({ from, to: resultRegisters[i] }));
        // C expects an answer in a0 if it takes it for a pointer.
        if (exported && moves.length === 1) moves.push({ from: 'd0', to: 'a0' });
        const giving = moves.map((move) => ({
          ...make.Move({ size: 4, ...move }),
          span: exit.span,
        }));
        const leave = make.Return({ reads: moves.map(({ to }) => to), destroys: own.destroys });
        return make.BasicBlock({
          label,
          instructions: [...block.instructions, ...giving],
          exit: { ...leave, span: exit.span },
        });
      },
    },

    Answer: (_, { make }) => make.Return({ reads: [], destroys: [] }),
  };
});
