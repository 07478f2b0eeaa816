/** Turns each exit into branch instructions, leaving out a last one to the block that follows. */
import { definePass, Framed, Linear } from 'coral66/pass';

const reach = 'far';

export default definePass('fall-through', Framed, Linear, {
  Jump: ({ target }, { make }) => make.Hops({ hops: [{ target, reach }] }),
  BranchIf: ({ condition, yes, no }, { make }) =>
    make.Hops({
      hops: [
        { target: yes, reach, condition },
        { target: no, reach },
      ],
    }),
  CountDown: ({ counter, yes, no }, { make }) =>
    make.Hops({
      hops: [
        { target: yes, reach, counter },
        { target: no, reach },
      ],
    }),
  Case: (exit) => ({ ...exit, reach }),
  Call: (call) => ({ ...call, reach }),

  // On the way up, every exit has been rewritten, and the order of the blocks can be seen.
  Subroutine(procedure) {
    const blocks = procedure.blocks.map((block, i) => {
      const { exit } = block;
      const next = procedure.blocks.at(i + 1);
      if (exit.kind !== 'Hops' || exit.hops.at(-1)?.target !== next?.label) return block;
      return { ...block, exit: { ...exit, hops: exit.hops.slice(0, -1) } };
    });
    return { ...procedure, blocks };
  },
});
