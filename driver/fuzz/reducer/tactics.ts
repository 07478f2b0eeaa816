/** The ways to make a program smaller. Each lists every change of its kind that it can see. */
import { type Change, type Edit, removal, replacement, textOf, withoutRun } from './edits.ts';
import { isDeclaration, type Outline, outlineOf, type Whole } from './outline.ts';
import {
  around,
  type Extent,
  extentOf,
  isMark,
  levels,
  nested,
  type Phrase,
  type Piece,
  split,
  symbolsOf,
} from './pieces.ts';

export interface Program extends Outline {
  readonly source: string;
  readonly symbols: Phrase;
  readonly pieces: Phrase;
  /** Where each name appears. */
  readonly mentions: ReadonlyMap<string, readonly Piece[]>;
}

export function read(source: string): Program {
  const symbols = symbolsOf(source);
  const pieces = nested(symbols);
  const mentions = new Map<string, Piece[]>();
  for (const symbol of symbols.filter(({ kind }) => kind === 'name')) {
    if (!mentions.get(symbol.text)?.push(symbol)) mentions.set(symbol.text, [symbol]);
  }
  return { source, symbols, pieces, mentions, ...outlineOf(pieces) };
}

export type Tactic = (program: Program) => Change[];

const holds = (outer: Extent, { start }: Extent): boolean =>
  outer.start <= start && start < outer.end;

/** Saves a call of the predicate, by seeing that a declaration is still in use in its block. */
function isNeeded(item: Phrase, block: Extent, edit: Edit, { mentions }: Program): boolean {
  if (!isDeclaration(item)) return false;
  const [before, overlaid] = around(around(item, ';', ':=')[0], 'WITH');
  return (overlaid.length > 0 ? overlaid : before).some(
    ({ kind, text }) =>
      kind === 'name' && mentions.get(text)?.some((use) => holds(block, use) && !holds(edit, use)),
  );
}

/** Where runs of `size` items start. They are counted from the end, as uses follow declarations. */
function runStarts(length: number, size: number): number[] {
  return Array.from({ length: Math.floor(length / size) }, (_, i) => length - (i + 1) * size);
}

export const dropStatements =
  (size: number): Tactic =>
  (program) =>
    program.blocks.flatMap((items) =>
      runStarts(items.length, size).flatMap((first) => {
        const [edit, block] = [withoutRun(items, first, size), withoutRun(items, 0, items.length)];
        const run = items.slice(first, first + size);
        return run.some((item) => isNeeded(item, block, edit, program)) ? [] : [[edit]];
      }),
    );

export const shortenLists =
  (size: number): Tactic =>
  ({ lists }) =>
    lists
      .filter((items) => items.length > size)
      .flatMap((items) => runStarts(items.length, size).map((at) => [withoutRun(items, at, size)]));

const byParts = (source: string, wholes: readonly Whole[]): Change[] =>
  wholes.flatMap(({ phrase, parts }) =>
    parts
      .filter((part) => part.length > 0)
      .map((part) => [replacement(phrase, textOf(source, part))]),
  );

/** Replaces a statement by one inside it. One that is not in a list may also be emptied. */
export const unwrapStatements: Tactic = ({ source, statements, blocks }) => {
  const listed = new Set(blocks.slice(1).flat());
  const governed = statements.filter(({ phrase }) => !listed.has(phrase) && phrase.length > 0);
  const emptied = governed.map(({ phrase }) => [replacement(phrase, '')]);
  return [...emptied, ...byParts(source, statements)];
};

/** A value becomes 0 or 1 if it can, and otherwise one of its own operands. */
export const simplifyExpressions: Tactic = ({ source, values, expressions }) => [
  ...values
    .filter((value) => !['0', '1'].includes(textOf(source, value)))
    .flatMap((value) => ['1', '0'].map((constant) => [replacement(value, constant)])),
  ...byParts(source, expressions),
];

/** All the comments at once, and then singly. Those that give the program's options stay. */
export const dropComments: Tactic = ({ source, symbols }) => {
  const first = symbols.find(({ kind }) => kind !== 'comment')?.start ?? source.length;
  const kept = /^\S+\s+--\w/.test(source) ? first : 0;
  const comments = symbols.filter(({ kind, start }) => kind === 'comment' && start >= kept);
  const edits = comments.map(removal).reverse();
  return edits.length === 0 ? [] : [edits, ...edits.map((edit) => [edit])];
};

/** Each place where the name stands, with the round bracket after it if there is one. */
export const usesOf = (name: string, pieces: Phrase): Phrase[] =>
  levels(pieces).flatMap((level) =>
    level.flatMap((piece, i) => {
      if (piece.kind !== 'name' || piece.text !== name) return [];
      return [level.slice(i, isMark(level[i + 1], '(') ? i + 2 : i + 1)];
    }),
  );

/** In `VALUE INTEGER a, b`, the words before `a` must stay for the sake of `b`. */
function withoutParameter(list: Piece, index: number): Edit[] {
  const items = split(list.inside, ',', ';');
  if (index >= items.length) return [];
  if (items.length === 1) return [removal(list)];
  const edit = withoutRun(items, index, 1);
  const sharesWords = isMark(items[index][0], 'VALUE', 'LOCATION', 'LABEL', 'SWITCH', 'INTEGER');
  const name = items[index].find(({ kind }) => kind === 'name');
  const isShared = sharesWords && name && items[index + 1]?.[0].kind === 'name';
  return [isShared ? { ...edit, start: name.start } : edit];
}

/** Drops a formal parameter, and its actual in every call. */
export const dropParameters: Tactic = ({ headings, pieces }) =>
  headings.flatMap((heading) => {
    const name = heading.find(({ kind }) => kind === 'name')?.text ?? '';
    const lists = usesOf(name, pieces).flatMap((use) => use.slice(1));
    const formals = split(lists[0]?.inside ?? [], ',', ';');
    return formals.map((_, index) => lists.flatMap((list) => withoutParameter(list, index)));
  });

/** `INTEGER a; INTEGER b` becomes `INTEGER a, b`. */
export const joinDeclarations: Tactic = ({ source, blocks }) => {
  const firstName = (item: Phrase): number => item.findIndex(({ kind }) => kind === 'name');
  const typeOf = (item: Phrase): string => textOf(source, item.slice(0, firstName(item)));
  const isPlain = (item: Phrase): boolean =>
    isDeclaration(item) && !item.some((piece) => isMark(piece, ':=', ';', 'DEFINE', 'TABLE'));
  return blocks.flatMap((items) =>
    items.slice(1).flatMap((item, i) => {
      if (!isPlain(item) || !isPlain(items[i]) || typeOf(item) !== typeOf(items[i])) return [];
      return [[{ start: extentOf(items[i]).end, end: item[firstName(item)].start, text: ', ' }]];
    }),
  );
};
