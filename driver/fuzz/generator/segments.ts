/** Writes whole segments, and the COMMON that joins them (chapter 9). */
import { integerType } from '../../../passes/languages/numbers.ts';
import {
  checksum,
  firstCalls,
  forEachElement,
  initialised,
  rawBits,
  someProcedures,
} from './blocks.ts';
import { absoluteData, countOf, itemsOf, mainData, someData } from './data.ts';
import { constants, macros } from './definitions.ts';
import { extremes } from './extremes.ts';
import { specification } from './formals.ts';
import { landings, planExits, switchElement, switchExits } from './jumps.ts';
import { block } from './layout.ts';
import { library } from './library.ts';
import { realInput, signedNumber } from './numbers.ts';
import { recursivePair } from './recursion.ts';
import { type Item, type Scope, scalar, withItems, withRanged, withValue } from './scope.ts';
import { printed, statement } from './statements.ts';

/** What the rest of the program gives to the main segment. */
interface Surroundings {
  readonly parts: readonly string[];
  readonly scope: Scope;
  /** Data that is declared out there, whose final values are wanted. */
  readonly owners: readonly Item[];
  /** What the main segment must declare, and what it does before it prints. */
  readonly declarations: readonly string[];
  readonly last: readonly string[];
}

const alone = (scope: Scope): Surroundings => ({
  parts: [],
  scope,
  owners: [],
  declarations: ['INTEGER sum'],
  last: [],
});

/** A second segment has procedures for the main one to call, and labels that it visits last. */
function withWorker(outer: Scope): Surroundings {
  const shared = someData(outer, 1, true);
  const own = someData(outer, 1, true);
  const common = { ...withItems(outer, itemsOf(shared)), labels: ['done'] };
  const [texts, first] = someProcedures(withItems(common, itemsOf(own)), 1, 1);
  const pair = outer.has('recursion') ? recursivePair(first) : [];
  const worker = {
    ...first,
    procedures: [...first.procedures, ...pair.map((each) => each.declared)],
  };
  const exits = switchExits(worker, 'visit');
  const obeyed = [...landings(worker, exits), 'GOTO done'];
  const items = [
    'INTEGER sum',
    ...shared.map(({ text }) => text),
    ...worker.procedures.slice(outer.procedures.length).map(specification),
    `LABEL done, ${exits.labels[0]}`,
    'SWITCH visit',
  ];
  const segment = block([
    ...own.map(({ text }) => text),
    ...exits.declarations,
    ...texts,
    ...pair.map(({ text }) => text),
    ...obeyed,
  ]);
  const entry = outer.random.percent(60) ? switchElement(common, 'visit') : exits.labels[0];
  return {
    parts: [`COMMON (${items.join(';\n  ')})`, `SEGMENT worker\n${segment}`],
    scope: { ...common, procedures: worker.procedures },
    owners: shared.flatMap(({ owners }) => owners),
    declarations: [],
    last: [`GOTO ${entry}`, 'done:'],
  };
}

/** Folds every static value into the checksum, and prints that. */
function report(scope: Scope, owners: readonly Item[]): string[] {
  const scalars = owners.filter(({ bounds }) => bounds.length === 0);
  const weighted = scalars.map((item, i) => ` + ${2 * i + 3} * (${rawBits(item.name, item)})`);
  const folds = owners
    .filter(({ bounds }) => bounds.length > 0)
    .map((item) =>
      forEachElement(scope, item, (from) => `sum := sum * 3 + ${rawBits(from, item)}`),
    );
  return [...folds, printed(`sum${weighted.join('')}`)];
}

/** The parts of a program that follow its heading, and the input that it reads. */
export function segments(empty: Scope): { parts: string[]; input: (number | string)[] } {
  const { random } = empty;
  const [headers, linked] = library(empty);
  const bare = withItems(linked, [checksum]);
  const around = (empty.has('segments') ? withWorker : alone)(bare);
  const [defined, withMacros] = macros(around.scope);
  const [named, known] = constants(withMacros);
  const data = mainData(known);
  const absolute = empty.has('absolute') ? [absoluteData(known)] : [];

  // The compiler cannot know the input. The generator knows `n`, so it can be in subscripts.
  const n = random.between(1, 5);
  const reals = empty.has('mathematics') ? random.several(2, 3, () => realInput(empty)) : [];
  const input = [n, ...random.several(2, 4, () => signedNumber(empty)), ...reals];
  const unknowns = ['y', 'z'].map((name) => scalar(name, integerType, 'word'));
  const counting = { ...withItems(known, [...unknowns, ...itemsOf(data)]), counters: ['i', 'j'] };
  const read = withRanged(withValue(counting, 'i'), 'n', { lower: n, upper: n });
  // Presets cover only the start of a long array, and zeros would hide a fault in a loop over it.
  const long = data.flatMap(({ owners }) => owners).filter(({ bounds }) => countOf(bounds) > 14);
  const unset = [...absolute.map(({ owners }) => owners[0]), ...long.slice(-1)];
  const filled = unset.map((item) => initialised(read, item));
  const ready = withItems(read, itemsOf(absolute));

  const exits = planExits(ready, 50);
  const count = empty.has('procedures') ? random.between(1, 3) : 0;
  const [procedures, scope] = someProcedures(exits.scope, count, 2);
  const obeyed = [statement(scope, 3), ...firstCalls(scope, bare), statement(scope, 3)];
  while (empty.room.statements > 0) obeyed.push(statement(scope, 3));
  const owners = [...around.owners, ...[...data, ...absolute].flatMap((each) => each.owners)];
  const main = block([
    ...defined,
    ...named,
    ...around.declarations,
    'INTEGER i, j, n, y, z',
    ...data.map(({ text }) => text),
    ...exits.declarations,
    ...procedures,
    'n := read integer; y := read integer; z := read integer',
    ...filled,
    ...obeyed,
    ...extremes(ready),
    ...landings(ready, exits),
    ...around.last,
    ...report(ready, [...unknowns, ...owners]),
  ]);
  const heading = around.parts.length > 0 || random.percent(20) ? 'main\n' : '';
  const parts = [...headers, ...absolute.map(({ text }) => text), ...around.parts, heading + main];
  return { parts, input };
}
