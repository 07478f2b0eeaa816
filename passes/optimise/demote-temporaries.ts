/**
 * Moves temporaries into the frame, where a huge procedure keeps too many alive for too long.
 *
 *   v = x + 1; ...; y = v   =>   v = x + 1; store [^v.1], v; ...; v = load [^v.1]; y = v
 *
 * Most of them would get no register anyway. Without this, the work of following each one through
 * each block would grow with the square of the procedure's size.
 */
import { lifetimesOf } from '../analysis/liveness.ts';
import { forEachAction, resultsOf, temporariesIn } from '../analysis/operands.ts';
import { entry, tally } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import type { Span } from '../framework/span.ts';
import { Flow, type Instruction, type Procedure, type Temporary } from '../languages/flow.ts';
import { type Cell, loadCell, storeCell } from './cells.ts';
import { withCode } from './edit.ts';

/** In blocks. */
const longLife = 100;
const mostLongLived = 64;

/** The long-lived temporaries, apart from those that are used most. */
function surplusOf(procedure: Procedure): Temporary[] {
  const longLived = [...lifetimesOf(procedure, () => true, longLife)]
    .filter(([, { liveInto }]) => liveInto.size >= longLife)
    .map(([name]) => name);
  const uses = new Map<Temporary, number>();
  forEachAction(procedure.blocks, (node) => {
    for (const name of temporariesIn(node)) tally(uses, name);
  });
  return longLived.sort((a, b) => entry(uses, b) - entry(uses, a)).slice(mostLongLived);
}

export const demoteTemporaries = definePass('demote-temporaries', Flow, Flow, {
  Function(procedure, { fresh }) {
    const cells = new Map<Temporary, Cell>();
    for (const temporary of procedure.blocks.length > longLife ? surplusOf(procedure) : []) {
      const address = { space: 'frame', name: fresh(temporary), offset: 0 } as const;
      cells.set(temporary, { temporary, address, bytes: 4 });
    }
    if (cells.size === 0) return procedure;
    const among = (names: readonly Temporary[]): Cell[] =>
      names.flatMap((name) => cells.get(name) ?? []);
    const loads = (names: readonly Temporary[], span: Span): Instruction[] =>
      among(names).map((cell) => loadCell(cell, span));
    const stores = (names: readonly Temporary[], span: Span): Instruction[] =>
      among(names).map((cell) => storeCell(cell, span));
    const blocks = procedure.blocks.map((block, index) =>
      withCode(block, [
        ...stores(index === 0 ? procedure.parameters : [], procedure.span),
        ...block.instructions.flatMap((node) => [
          ...loads(temporariesIn(node), node.span),
          node,
          ...stores(resultsOf(node), node.span),
        ]),
        ...loads(temporariesIn(block.exit), block.exit.span),
      ]),
    );
    const slots = [...cells.values()].map(({ address }) => ({ name: address.name, size: 4 }));
    return { ...procedure, slots: [...procedure.slots, ...slots], blocks };
  },
});
