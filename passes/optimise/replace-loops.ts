/** The frame of the passes that put new blocks in the place of an innermost loop. */
import { type Loop, loopsOf } from '../analysis/loops.ts';
import type { Block, Procedure } from '../languages/flow.ts';
import { mayBeCopied } from './copies.ts';
import { pruned } from './edit.ts';

/** `replace` gets a loop's blocks, the header first. Its own must include that label. */
export function replaceLoops(
  procedure: Procedure,
  replace: (blocks: readonly Block[], loop: Loop) => readonly Block[] | undefined,
): Procedure {
  const replacements = new Map<Block, readonly Block[]>();
  for (const loop of loopsOf(procedure).all.filter(({ isInnermost }) => isInnermost)) {
    const blocks = loop.blocksIn(procedure);
    const replacement = mayBeCopied(blocks) && replace(blocks, loop);
    if (!replacement) continue;
    for (const block of blocks) replacements.set(block, block === blocks[0] ? replacement : []);
  }
  if (replacements.size === 0) return procedure;
  const blocks = procedure.blocks.flatMap((block) => replacements.get(block) ?? block);
  return pruned({ ...procedure, blocks });
}
