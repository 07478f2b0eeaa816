/**
 * Passes a formal pair as two plain words: the address of the value, then its code (§8.3.5).
 *
 *   show((i + 1):105)           =>   show({ copy := i + 1; &copy }, 105)
 *   PROCEDURE show(VALUE u:v)   =>   PROCEDURE show(VALUE INTEGER u; VALUE INTEGER v)
 *   u                           =>   INTEGER AT[u]
 *
 * An address is one word whatever the type. The callee may change a VALUE, so the caller gives it
 * a copy. A copy is free again once its call returns, so a body needs very few of them.
 */

import { definePass } from '../framework/pass.ts';
import type { Item } from '../languages/declarations.ts';
import { integerType, longType } from '../languages/numbers.ts';
import { NoPairs, NoSubscripts } from '../languages/procedure-steps.ts';
import { Scoped } from './bodies.ts';
import { scalar, wordActual, wordFormal, wordIn } from './nodes.ts';

export const lowerPairs = definePass('lower-pairs', NoSubscripts, NoPairs, (_, { fresh }) => {
  const copies = new Scoped(new Map<string, Item>());
  /** How many copies wait for calls that have not been made yet. */
  const waiting = new Scoped(0);

  function freeCopy(bits: number): Item {
    const key = `${waiting.value++} ${bits}`;
    const type = bits === 64 ? longType : integerType;
    const copy = copies.value.get(key) ?? { name: fresh('copy'), type, bounds: [] };
    copies.value.set(key, copy);
    return copy;
  }

  return {
    PairFormal: ({ name, code }, { make }) => [wordFormal(name, make), wordFormal(code, make)],
    PairValue: ({ name, type }, { make }) => make.At({ type, address: wordIn(name, make) }),
    CodedLocation: ({ reference, code }, { make }) =>
      [make.Address({ reference }), make.Word({ value: code })].map((w) => wordActual(w, make)),
    CodedValue({ value, type, code }, { make }) {
      const target = make.Variable(freeCopy(type.bits));
      const effect = make.Assign({ target, value });
      const address = make.After({ effect, value: make.Address({ reference: target }) });
      return [address, make.Word({ value: code })].map((word) => wordActual(word, make));
    },
    Call: { down: (_call, _tools, descend) => waiting.during(waiting.value, descend) },
    Block: {
      down(_block, { make }, descend) {
        const own = new Map<string, Item>();
        const block = copies.during(own, descend);
        if (own.size === 0) return block;
        const stores = [...own.values()].map(({ name, type }) => make.Store(scalar(name, type)));
        return { ...block, declarations: [...block.declarations, ...stores] };
      },
    },
  };
});
