/** Liveness of the virtual registers in 68000 code. */

import { graphOf } from '../../passes/analysis/graph.ts';
import { isVirtual, mention } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import type { Live, TwoAddress } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import { liveAtEnds } from '../analysis/liveness.ts';

/** Real registers are left out: they carry values only within a block, on the way to a call. */
export function withLiveness(
  blocks: readonly Sort<typeof TwoAddress, 'block'>[],
): Sort<typeof Live, 'block'>[] {
  const graph = graphOf({ blocks, span: blocks[0].span });
  const reached = graph.order.map(({ index }) => blocks[index]);
  const liveOut = liveAtEnds(graph, (index, { use, set }) => {
    const { instructions, exit } = reached[index];
    const mentions = {
      use: (register: Register) => isVirtual(register) && use(register),
      set: (register: Register) => isVirtual(register) && set(register),
    };
    for (const instruction of instructions) mention(instruction, mentions);
    mention(exit, mentions);
  });
  return reached.map((block, i) => ({ ...block, liveOut: liveOut[i] }));
}
