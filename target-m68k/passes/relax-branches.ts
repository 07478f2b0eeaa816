/**
 * Gives each branch the shortest form that reaches its target.
 *
 *   jmp top   =>   bra.s top
 *
 * Shortening one branch may bring another within reach, so it goes round until none changes.
 * Distances only shrink, so every choice stays right, and stopping early would do no harm.
 */
import { isRegister } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Linear } from '../../passes/languages/m68k.ts';
import type { Hop, Reach } from '../../passes/languages/m68k-fields.ts';
import { hopLength, lengthOf } from './lengths.ts';
import { fitsSigned } from './locations.ts';

type Block = Sort<typeof Linear, 'block'>;

const mostRounds = 4;
/** With the run-time's routines added, a program of this size still spans under 32 KiB. */
const smallProgram = 24_000;

const bodyLength = ({ instructions }: Block): number =>
  instructions.reduce((sum, step) => sum + lengthOf(step), 0);

function shorten(blocks: readonly Block[], bodies: readonly number[]): readonly Block[] {
  const starts = new Map<string, number>();
  let total = 0;
  for (const [i, { label, exit }] of blocks.entries()) {
    starts.set(label, total);
    total += bodies[i] + lengthOf(exit);
  }
  let changed = false;
  const shortened = blocks.map((block, i): Block => {
    const { exit } = block;
    if (exit.kind === 'Case' && exit.reach === 'far' && fitsSigned(total, 16))
      return { ...block, exit: { ...exit, reach: 'word' } };
    if (exit.kind !== 'Hops' || exit.hops.length === 0) return block;
    let at = (starts.get(block.label) ?? 0) + bodies[i];
    const hops = exit.hops.map((hop): Hop => {
      const [from, to] = [at + 2, starts.get(hop.target) ?? 0];
      at += hopLength(hop);
      // A forward distance is what is jumped over. The short form cannot say that it is none.
      const distance = to >= at ? to - at : to - from;
      const reach: Reach =
        distance !== 0 && fitsSigned(distance, 8)
          ? 'short'
          : fitsSigned(distance + Math.sign(distance) * 4, 16)
            ? 'word'
            : 'far';
      changed ||= reach !== hop.reach;
      return { ...hop, reach };
    });
    return { ...block, exit: { ...exit, hops } };
  });
  return changed || shortened.some(({ exit }) => exit.kind === 'Case') ? shortened : blocks;
}

export const relaxBranches = definePass(
  'relax-branches',
  Linear,
  Linear,
  ({ procedures }, { settings }) => {
    const total = procedures
      .flatMap(({ blocks }) => blocks)
      .reduce((sum, block) => sum + bodyLength(block) + lengthOf(block.exit), 0);
    const isSmall = settings.linking === 'whole' && total < smallProgram;
    const own = new Set(procedures.map(({ name }) => name));
    return {
      Call(call) {
        const isNear =
          isSmall && !isRegister(call.callee) && (call.routine || own.has(call.callee.symbol));
        return isNear ? { ...call, reach: 'word' } : call;
      },
      Subroutine(procedure) {
        const bodies = procedure.blocks.map(bodyLength);
        let { blocks } = procedure;
        for (let round = 0, before: unknown; round < mostRounds && blocks !== before; round++) {
          [before, blocks] = [blocks, shorten(blocks, bodies)];
        }
        return { ...procedure, blocks };
      },
    };
  },
);
