/**
 * Passes a LOCATION, an array or a table as the byte address of its start (§8.3.2).
 *
 *   PROCEDURE clear(LOCATION INTEGER n); n := 0
 *     =>   PROCEDURE clear(VALUE INTEGER n); INTEGER AT[n] := 0
 *   clear(i)   =>   clear(&i)
 *
 * This is how C passes them too. After this pass, every parameter is passed by value.
 */

import type { Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { OnlyValues, WithClosures } from '../languages/procedure-steps.ts';
import { formalNames } from './bodies.ts';
import { wordActual, wordFormal, wordIn } from './nodes.ts';

type L = typeof OnlyValues;

export const passAddresses = definePass('pass-addresses', WithClosures, OnlyValues, (program) => {
  const formals = formalNames(program, 'ArrayFormal', 'TableFormal');
  const startOf = (name: string, make: Make<L>): Sort<L, 'expression'> =>
    formals.has(name) ? wordIn(name, make) : make.AddressOf({ name });
  return {
    LocationFormal: ({ name }, { make }) => wordFormal(name, make),
    ArrayFormal: ({ name }, { make }) => wordFormal(name, make),
    TableFormal: ({ name }, { make }) => wordFormal(name, make),
    LocationActual: ({ reference }, { make }) => wordActual(make.Address({ reference }), make),
    ArrayActual: ({ name }, { make }) => wordActual(startOf(name, make), make),
    TableActual: ({ name }, { make }) => wordActual(startOf(name, make), make),
    Indirect: ({ name, type }, { make }) => make.At({ type, address: wordIn(name, make) }),
    AddressOf: (node, { make }) => (formals.has(node.name) ? wordIn(node.name, make) : node),
  };
});
