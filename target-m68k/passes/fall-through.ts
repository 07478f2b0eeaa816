/**
 * Turns each exit into real branch instructions, with none for going on to the next block.
 *
 *   blt a else b;  a: ...   =>   bge b;  a: ...
 *
 * It cannot yet tell how far anything is, so it asks for branches that reach everywhere.
 */
import { definePass } from '../../passes/framework/pass.ts';
import { Framed, Linear } from '../../passes/languages/m68k.ts';
import type { Hop } from '../../passes/languages/m68k-fields.ts';
import { opposite } from '../../passes/printers/m68k.ts';

export const fallThrough = definePass('fall-through', Framed, Linear, () => {
  let following = new Map<string, string | undefined>();
  let next: string | undefined;
  const jump = (target: string): Hop[] => (target === next ? [] : [{ target, reach: 'far' }]);

  return {
    Subroutine: {
      down({ blocks }, _, descend) {
        following = new Map(blocks.map(({ label }, i) => [label, blocks[i + 1]?.label]));
        return descend();
      },
    },
    BasicBlock: {
      down({ label }, _, descend) {
        next = following.get(label);
        return descend();
      },
    },
    Jump: ({ target }, { make }) => make.Hops({ hops: jump(target) }),
    BranchIf({ condition, yes, no }, { make }) {
      if (yes === next)
        return make.Hops({ hops: [{ target: no, reach: 'far', condition: opposite[condition] }] });
      return make.Hops({ hops: [{ target: yes, reach: 'far', condition }, ...jump(no)] });
    },
    CountDown: ({ counter, yes, no }, { make }) =>
      make.Hops({ hops: [{ target: yes, reach: 'far', counter }, ...jump(no)] }),
    Case: (exit) => ({ ...exit, reach: 'far' }),
    Call: (call) => ({ ...call, reach: 'far' }),
  };
});
