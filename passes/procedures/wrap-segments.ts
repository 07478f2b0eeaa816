/**
 * Turns segments into procedures, which one new main segment calls (§2.2, §9.1).
 *
 *   SEGMENT a BEGIN ... GOTO AT[LABEL(next)] END   =>   PROCEDURE a; ... __coral_jump := &next
 *   SEGMENT b BEGIN ... COMMON next: ... END       =>   PROCEDURE b; ... next.here: ...
 *                                                       COMMON PROCEDURE next; b()
 *
 * The value of a segment's label is the address of a small procedure that enters the segment, whose
 * landing does the rest. So the linker can join labels as it joins procedures. A segment has only
 * one activation, so all that it declares becomes global.
 */
import type { Kind, Sort } from '../framework/language.ts';
import { type Make, maker } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { LocalJumps, WithReturns } from '../languages/procedure-steps.ts';
import { mainSymbol } from '../languages/routines.ts';
import { blockOf, labelsOf } from './bodies.ts';
import { hasFarJumps, leaveFor, pendingJump } from './far-jumps.ts';
import { when, wordIn } from './nodes.ts';

type L = typeof LocalJumps;
type Declaration = Sort<L, 'declaration'>;
type Statement = Sort<L, 'statement'>;
type Entry = { readonly name: string; readonly common: boolean };

const perform = (name: string, make: Make<L>): Statement =>
  make.Perform({ call: make.Call({ name, result: undefined, actuals: [] }) });

function procedure(
  { name, common }: Entry,
  statements: readonly Statement[],
  make: Make<L>,
): Declaration {
  const body = make.Block({ declarations: [], body: statements });
  return make.Procedure({ name, common, recursive: false, result: undefined, formals: [], body });
}

const madeStatic = (node: Declaration): Declaration =>
  node.kind === 'Store' && node.storage.kind === 'local'
    ? { ...node, storage: { kind: 'static' } }
    : node;

/** The statements of a segment that nothing can enter are dropped. */
function asGlobals(
  segment: Kind<L, 'Segment'>,
  isStart: boolean,
  entries: readonly Entry[],
): Declaration[] {
  const make = maker(LocalJumps, () => segment.span);
  const { declarations, body } = blockOf(segment);
  const isEntered = isStart || entries.length > 0;
  return [
    ...declarations.map(madeStatic),
    ...(isEntered ? [procedure({ name: segment.name, common: false }, body, make)] : []),
    ...entries.map((entry) => procedure(entry, [perform(segment.name, make)], make)),
  ];
}

/** Calls the first segment. Then, for as long as one ends with a jump pending, calls its label. */
function mainSegment(start: Kind<L, 'Segment'>, followsJumps: boolean): Kind<L, 'Segment'> {
  const make = maker(LocalJumps, () => start.span);
  const [address, name] = [wordIn(pendingJump, make), `${mainSymbol}.next`];
  const loop = [
    make.Label({ name, common: false }),
    when([address, '=', make.Word({ value: 0 })], make.Return({}), make),
    make.Perform({ call: make.CallAt({ address, result: undefined, actuals: [] }) }),
    make.Goto({ destination: make.ToLabel({ name }) }),
  ];
  const body = [perform(start.name, make), ...(followsJumps ? loop : [])];
  return make.Segment({ name: mainSymbol, body: make.Block({ declarations: [], body }) });
}

export const wrapSegments = definePass('wrap-segments', WithReturns, LocalJumps, (program) => {
  const labels = program.segments.map((segment) => labelsOf(blockOf(segment)));
  const isCommon = new Map(labels.flat().map(({ name, common }) => [name, common]));
  /** A COMMON label gives its link name to the procedure that enters it. So does an import. */
  const entryName = (label: string): string =>
    isCommon.get(label) === false ? `${label}.entry` : label;
  const placeName = (label: string): string => (isCommon.get(label) ? `${label}.here` : label);
  const entered = new Set<string>();
  const entriesOf = (segment: number): Entry[] =>
    labels[segment]
      .filter(({ name }) => entered.has(name))
      .map(({ name, common }) => ({ name: entryName(name), common }));

  return {
    Label: (node, { make }) =>
      node.common ? make.Label({ name: placeName(node.name), common: false }) : node,
    Goto: ({ destination }, { make }) =>
      destination.kind === 'ToValue'
        ? leaveFor(destination.value, make)
        : make.Goto({ destination: { ...destination, name: placeName(destination.name) } }),
    LabelValue({ destination }, { make }) {
      if (destination.kind === 'ToValue') return destination.value;
      entered.add(destination.name);
      return make.ProcedureAddress({ name: entryName(destination.name) });
    },
    ImportPlace: ({ name }, { make }) =>
      make.ImportProcedure({
        name,
        signature: { result: undefined, parameters: [] },
        common: true,
      }),
    Program({ globals, segments, start }, { make }) {
      const first = segments.find(({ name }) => name === start);
      const parts = segments.flatMap((each, i) => asGlobals(each, each === first, entriesOf(i)));
      return make.Program({
        globals: [...globals, ...parts],
        segments: first ? [mainSegment(first, hasFarJumps(program))] : [],
        start: first && mainSymbol,
      });
    },
  };
});
