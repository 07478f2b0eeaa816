/**
 * Lets C call a procedure that has array parameters, although C sends no hidden ones.
 *
 *   sum(v, &v + -4, 0, ...)      =>   sum(v, &v + -4, 0, { __coral_callee := &sum; ... })
 *   COMMON PROCEDURE sum(a ...)  =>   IF __coral_callee <> &sum THEN a.origin := &a ...;
 *                                     __coral_callee := 0
 *
 * Coral and C both call the one link name, so the callee has to tell them apart. A Coral caller
 * signs the call by leaving the callee's address in a global word. For any other caller, subscripts
 * count from 0. A program that is linked with no objects needs none of this.
 */
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { collect } from '../framework/walk.ts';
import { integerType } from '../languages/numbers.ts';
import { WithClosures } from '../languages/procedure-steps.ts';
import { boundsBytes, factNames } from './array-facts.ts';
import { blockOf, declarationsOf, isExported } from './bodies.ts';
import { scalar, setWord, when, wordIn } from './nodes.ts';

type L = typeof WithClosures;
type Actuals = readonly Sort<L, 'actual'>[];

const callee = '__coral_callee';
const fromZero = { lower: 0, upper: 2 ** 31 - 1 };

/** The last actual is a hidden one, so no other call can come between it and this call. */
function signed(actuals: Actuals, address: Sort<L, 'expression'>, make: Make<L>): Actuals {
  const last = actuals.at(-1);
  if (last?.kind !== 'ValueActual' || !actuals.some(({ kind }) => kind === 'ArrayActual')) {
    return actuals;
  }
  const value = make.After({ effect: setWord(callee, address, make), value: last.value });
  return actuals.with(-1, { ...last, value });
}

function withPrologue(procedure: Kind<L, 'Procedure'>, make: Make<L>): Sort<L, 'declaration'> {
  const arrays = procedure.formals.filter(({ kind }) => kind === 'ArrayFormal');
  if (arrays.length === 0) return procedure;
  const zero = make.Word({ value: 0 });
  const bounds = make.Text({ bytes: boundsBytes([fromZero, fromZero]) });
  const defaults = arrays.flatMap(({ name }) => {
    const values = [make.AddressOf({ name }), zero, bounds];
    return factNames(name).map((fact, i) => setWord(fact, values[i], make));
  });
  const self = make.ProcedureAddress({ name: procedure.name });
  const prologue = [
    when([wordIn(callee, make), '<>', self], make.Sequence({ body: defaults }), make),
    setWord(callee, zero, make),
  ];
  const block = blockOf(procedure);
  return { ...procedure, body: { ...block, body: [...prologue, ...block.body] } };
}

export const acceptCCallers = definePass(
  'accept-c-callers',
  WithClosures,
  WithClosures,
  (program, { settings }) => {
    if (settings.linking === 'whole') return {};
    /** The procedures that are in other objects, or that other objects might call. */
    const open = new Set(
      collect(WithClosures, program, 'ProcedureAddress').map(({ name }) => name),
    );
    for (const node of declarationsOf(program)) {
      if (node.kind === 'ImportProcedure') open.add(node.name);
      if (node.kind === 'Procedure' && isExported(node, settings)) open.add(node.name);
    }
    return {
      Program: (node, { make }) => ({
        ...node,
        globals: [...node.globals, make.Store(scalar(callee, integerType, 'common'))],
      }),
      Procedure: (node, { make }) => (open.has(node.name) ? withPrologue(node, make) : node),
      Call: (call, { make }) =>
        open.has(call.name)
          ? { ...call, actuals: signed(call.actuals, make.ProcedureAddress(call), make) }
          : call,
      CallAt: (call, { make }) => ({ ...call, actuals: signed(call.actuals, call.address, make) }),
    };
  },
);
