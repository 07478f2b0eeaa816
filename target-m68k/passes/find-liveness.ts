/**
 * Notes, for each block, the virtual registers whose values are still needed after it.
 *
 *   loop:  add.l i,sum ...   =>   loop:  add.l i,sum ...   | live: i sum
 *
 * Two values can share a real register only if they are never live together, so this is what the
 * allocator starts from.
 */
import { defineTranslation } from '../../passes/framework/pass.ts';
import { Live, TwoAddress } from '../../passes/languages/m68k.ts';
import { withLiveness } from './machine-liveness.ts';

export const findLiveness = defineTranslation('find-liveness', TwoAddress, Live, (program) => ({
  ...program,
  procedures: program.procedures.map((procedure) => ({
    ...procedure,
    blocks: withLiveness(procedure.blocks),
  })),
}));
