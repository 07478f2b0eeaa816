/**
 * Replaces a jump by a copy of the few instructions that it leads to.
 *
 *   yes: ...; bra next;  no: ...;  next: dbra %d0,top   =>   yes: ...; dbra %d0,top;  no: ...
 *
 * Only one arm of an IF can run on into what follows. If that is just the end of a loop or of the
 * procedure, the other arm can have an ending of its own, and saves the jump's 10 cycles.
 */
import { depthOf } from '../../passes/analysis/loops.ts';
import { entry } from '../../passes/analysis/tables.ts';
import type { Sort } from '../../passes/framework/language.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Framed } from '../../passes/languages/m68k.ts';

type Block = Sort<typeof Framed, 'block'>;

const longestTail = 3;

export const copyTails = definePass('copy-tails', Framed, Framed, {
  Subroutine(procedure) {
    if (procedure.span.file.builtIn) return procedure;
    const depth = depthOf(procedure);
    const named = new Map(procedure.blocks.map((block) => [block.label, block]));
    function isWorthCopying({ label, instructions, exit }: Block): boolean {
      if (instructions.length > longestTail) return false;
      if (instructions.some(({ kind }) => kind === 'Code')) return false;
      if (exit.kind === 'Return') return true;
      // A copy gains only if it then takes its branch, as the end of a loop mostly does.
      return 'yes' in exit && depth(exit.yes) === depth(label) && depth(exit.no) < depth(label);
    }
    const blocks = procedure.blocks.map((block, i) => {
      const { exit, label, instructions } = block;
      if (exit.kind !== 'Jump' || exit.target === procedure.blocks[i + 1]?.label) return block;
      const tail = entry(named, exit.target);
      if (depth(tail.label) > depth(label) || !isWorthCopying(tail)) return block;
      return { ...block, instructions: [...instructions, ...tail.instructions], exit: tail.exit };
    });
    return { ...procedure, blocks };
  },
});
