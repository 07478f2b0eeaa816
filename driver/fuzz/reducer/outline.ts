/**
 * Guesses at the structure of a program, from its brackets and keywords. A wrong guess does no
 * harm, for it only leads to a candidate that the predicate refuses.
 */
import { around, isMark, type Phrase, type Piece, split } from './pieces.ts';

/** A phrase, and the parts of it that could stand in its place. */
export interface Whole {
  readonly phrase: Phrase;
  readonly parts: readonly Phrase[];
}

export interface Outline {
  /** The declarations and statements of each block, and the parts of the program. */
  readonly blocks: Phrase[][];
  /** Lists that may do with fewer items: names, presets, for-elements and operands. */
  readonly lists: Phrase[][];
  readonly statements: Whole[];
  readonly expressions: Whole[];
  /** Where only a number will do, such as a whole expression or an operand. */
  readonly values: Phrase[];
  readonly headings: Phrase[];
}

const declarers = ['INTEGER', 'FIXED', 'FLOATING', 'BYTE', 'LONG', 'TABLE', 'OVERLAY', 'SWITCH'];
const otherDeclarers = ['CONSTANT', 'PROCEDURE', 'RECURSIVE', 'LABEL', 'DEFINE'];

/** A type also starts an assignment to a typed anonymous reference, but that has no name. */
export const isDeclaration = (phrase: Phrase): boolean =>
  isMark(phrase[0], ...declarers, ...otherDeclarers) &&
  around(phrase, ':=')[0].some(({ kind }) => kind === 'name');

const isProcedure = (phrase: Phrase): boolean =>
  phrase.some((piece) => isMark(piece, 'PROCEDURE', 'RECURSIVE'));

/** From the loosest binding to the tightest. */
const operators = [['OR'], ['AND'], ['<', '<=', '=', '>=', '>', '<>'], ['+', '-'], ['*', '/']];
const logicOperators = ['DIFFER', 'UNION', 'MASK', 'SLL', 'SRL', 'SRA'];

/** Cuts at the THEN or ELSE that belongs to an IF already passed, and not to a later one. */
function aroundOwn(phrase: Phrase, mark: 'THEN' | 'ELSE'): [Phrase, Phrase] {
  let open = 0;
  const at = phrase.findIndex((piece) => {
    open += Number(isMark(piece, 'IF')) - Number(isMark(piece, mark));
    return open < 0;
  });
  return at < 0 ? [phrase, []] : [phrase.slice(0, at), phrase.slice(at + 1)];
}

function conditional(phrase: Phrase): [condition: Phrase, then: Phrase, otherwise: Phrase] {
  const [condition, rest] = aroundOwn(phrase.slice(1), 'THEN');
  return [condition, ...aroundOwn(rest, 'ELSE')];
}

/** The subscripts, actuals or bracketed expressions that lie directly within a primary. */
function inner(phrase: Phrase): Phrase[] {
  const isLiteral = (i: number): boolean =>
    isMark(phrase[i - 1], 'BITS', 'FIXED', 'HEX', 'OCTAL', 'BINARY');
  return phrase.flatMap((piece, i) => (isLiteral(i) ? [] : split(piece.inside, ',')));
}

function expression(phrase: Phrase, outline: Outline): void {
  if (phrase.length === 0) return;
  if (isMark(phrase[0], 'IF')) {
    const parts = conditional(phrase);
    outline.values.push(phrase);
    outline.expressions.push({ phrase, parts: parts.slice(1) });
    for (const part of parts) expression(part, outline);
    return;
  }
  const splits = [...operators, logicOperators].map((marks) => split(phrase, ...marks));
  const level = splits.findIndex((operands) => operands[0]?.length !== phrase.length);
  const parts = level < 0 ? inner(phrase) : splits[level];
  if (level < 0 || level > 2) outline.values.push(phrase);
  if (level !== 2) {
    const unselected = level < 0 && isMark(phrase[0], 'BITS') ? [phrase.slice(2)] : [];
    outline.expressions.push({ phrase, parts: [...unselected, ...parts] });
  }
  if (level >= 0 && parts.length > 2) outline.lists.push(parts);
  for (const part of parts) expression(part, outline);
}

function declaration(phrase: Phrase, outline: Outline): void {
  if (isProcedure(phrase)) {
    const [heading, body] = around(phrase, ';');
    if (heading.length < phrase.length) outline.headings.push(heading);
    statement(body, outline);
    return;
  }
  const [declared, presets] = around(phrase, ':=');
  const names = declared.slice(declared.findIndex(({ kind }) => kind === 'name'));
  const fields = isMark(declared.at(-1), '[') && declared.some((piece) => isMark(piece, 'TABLE'));
  const [elements, values] = around(fields ? declared[declared.length - 1].inside : [], 'PRESET');
  const lists = [names, presets, values].map((list) => split(list, ','));
  outline.lists.push(...lists, split(elements, ';'));
  if (presets.length > 0) outline.statements.push({ phrase, parts: [declared] });
  if (values.length > 0) {
    outline.statements.push({ phrase: declared[declared.length - 1].inside, parts: [elements] });
  }
}

/** Outlines what is inside a statement, and gives the parts that could replace it. */
function partsOf(phrase: Phrase, outline: Outline): Phrase[] {
  const [first] = phrase;
  const within = (parts: Phrase[]): Phrase[] => {
    for (const part of parts) statement(part, outline);
    return parts;
  };
  if (first.kind === 'name' && isMark(phrase[1], ':')) {
    return [...within([phrase.slice(2)]), phrase.slice(0, 2)];
  }
  if (isMark(first, 'BEGIN')) {
    block(first.inside, outline);
    return [first.inside];
  }
  if (isMark(first, 'IF')) {
    const [condition, then, otherwise] = conditional(phrase);
    expression(condition, outline);
    const oneArmed = otherwise.length > 0 ? [phrase.slice(0, -otherwise.length - 1)] : [];
    return [...within([then, otherwise]), ...oneArmed];
  }
  const [heading, body] = around(phrase, 'DO');
  const [target, value] = isMark(first, 'ANSWER') ? [[], phrase.slice(1)] : around(heading, ':=');
  const operands = isMark(first, 'CODE') ? (phrase[1]?.inside ?? []) : target;
  const values = split(value, ',', 'STEP', 'UNTIL', 'WHILE');
  for (const each of [...inner(operands), ...values]) expression(each, outline);
  if (!isMark(first, 'FOR')) return value.length > 0 ? [value].filter(isCall) : [];
  outline.lists.push(split(value, ','));
  return within([body]);
}

const isCall = ([name, actuals, more]: Phrase): boolean =>
  name.kind === 'name' && isMark(actuals, '(') && !more;

function statement(phrase: Phrase, outline: Outline): void {
  if (phrase.length > 0) outline.statements.push({ phrase, parts: partsOf(phrase, outline) });
}

/** The semicolon after a procedure's heading does not end its declaration. */
function block(inside: Phrase, outline: Outline): void {
  const items: Piece[][] = [[]];
  for (const piece of inside) {
    const item = items[items.length - 1];
    const ends = isMark(piece, ';') && (!isProcedure(item) || item.some((p) => isMark(p, ';')));
    if (ends) items.push([]);
    else item.push(piece);
  }
  const filled = items.filter((item) => item.length > 0);
  outline.blocks.push(filled);
  for (const item of filled) (isDeclaration(item) ? declaration : statement)(item, outline);
}

export function outlineOf(program: Phrase): Outline {
  const outline: Outline = {
    blocks: [split(program, ';', 'FINISH')],
    lists: [],
    statements: [],
    expressions: [],
    values: [],
    headings: [],
  };
  for (const piece of program) {
    if (isMark(piece, 'BEGIN')) block(piece.inside, outline);
    else if (piece.inside.length > 0) {
      const items = split(piece.inside, ';');
      outline.lists.push(items);
      for (const item of items.filter(isDeclaration)) declaration(item, outline);
    } else if (piece.kind === 'name' || isMark(piece, 'SEGMENT', 'FINISH', 'CORAL', 'PROGRAM')) {
      outline.statements.push({ phrase: [piece], parts: [] });
    }
  }
  return outline;
}
