/**
 * Makes a LOCATION pair look at its code before it touches its actual (§8.3.5).
 *
 *   LOCATION u:v ... u := 1
 *     =>   u.code := v ... IF u.code = 115 THEN BYTE AT[&u] := 1 ELSE u := 1
 *
 * The first name of a pair stands for a word, but the actual may be a BYTE (115 is LITERAL(s)),
 * whose neighbours must be left alone. The code is copied first, as the body is free to change it.
 */
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { byteType, integerType } from '../languages/numbers.ts';
import { NoSubscripts } from '../languages/procedure-steps.ts';
import type { Tree, TreeNode } from '../languages/trees.ts';
import { blockOf, bodiesOf, formalsOf } from './bodies.ts';
import { scalar, setWord, wordIn } from './nodes.ts';

type L = typeof NoSubscripts;
type Pair = Kind<L, 'PairValue'>;

const byteCode = 's'.charCodeAt(0);
const codeName = (pair: string): string => `${pair}.code`;

const locationPairs = (formals: readonly Tree<'formal'>[]): TreeNode<'PairFormal'>[] =>
  formals.filter((formal) => formal.kind === 'PairFormal').filter((pair) => pair.byLocation);

const isByte = ({ name }: Pair, make: Make<L>): Sort<L, 'condition'> =>
  make.Test({
    test: '=',
    left: wordIn(codeName(name), make),
    right: make.Word({ value: byteCode }),
  });

const asByte = (reference: Pair, make: Make<L>): Sort<L, 'reference'> =>
  make.At({ type: byteType, address: make.Address({ reference }) });

export const testForBytePairs = definePass(
  'test-for-byte-pairs',
  NoSubscripts,
  NoSubscripts,
  (program) => {
    const names = new Set(
      locationPairs(bodiesOf(program).flatMap(formalsOf)).map(({ name }) => name),
    );
    if (names.size === 0) return {};
    const isPair = (reference: Sort<L, 'reference'>): reference is Pair =>
      reference.kind === 'PairValue' && names.has(reference.name);

    return {
      Procedure(procedure, { make }) {
        const [pairs, block] = [locationPairs(procedure.formals), blockOf(procedure)];
        if (pairs.length === 0) return procedure;
        const copies = pairs.map(({ name }) => make.Store(scalar(codeName(name))));
        const copying = pairs.map(({ name, code }) =>
          setWord(codeName(name), wordIn(code, make), make),
        );
        const declarations = [...copies, ...block.declarations];
        return {
          ...procedure,
          body: { ...block, declarations, body: [...copying, ...block.body] },
        };
      },
      Read(read, { make }) {
        if (!isPair(read.reference)) return read;
        const condition = isByte(read.reference, make);
        const consequence = make.Read({ reference: asByte(read.reference, make) });
        return make.Conditional({ condition, consequence, alternative: read });
      },
      Assign(assign, { make, fresh }) {
        const { target } = assign;
        if (!isPair(target)) return assign;
        const held = make.Temporary({ name: fresh('t'), type: integerType });
        const value = make.Read({ reference: held });
        const choice = make.If({
          condition: isByte(target, make),
          consequence: make.Assign({ target: asByte(target, make), value }),
          alternative: make.Assign({ target, value }),
        });
        return make.Sequence({ body: [{ ...assign, target: held }, choice] });
      },
    };
  },
);
