/** Copying blocks. Outside SSA form a copy may use the same temporaries as its original. */
import { entry } from '../analysis/tables.ts';
import type { Block } from '../languages/flow.ts';
import { type Fresh, retargeted } from './edit.ts';

/** Copies under new labels, which jump to one another where the originals do. */
export function copiesOf(blocks: readonly Block[], fresh: Fresh): Block[] {
  const labels = new Map(blocks.map(({ label }) => [label, fresh(label)]));
  return blocks.map((block) => ({
    ...retargeted(block, (target) => labels.get(target) ?? target),
    label: entry(labels, block.label),
  }));
}

/** The blocks with their jumps to `old` sent to `target`. */
export const redirected = (blocks: readonly Block[], old: string, target: string): Block[] =>
  blocks.map((block) => retargeted(block, (label) => (label === old ? target : label)));

/** The text of a CODE statement may define labels, so there must be only one of it. */
export const mayBeCopied = (blocks: readonly Block[]): boolean =>
  blocks.every(({ instructions }) => instructions.every(({ kind }) => kind !== 'Assembly'));
