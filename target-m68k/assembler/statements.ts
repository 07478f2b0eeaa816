/** Cuts assembly text into statements, without their comments. A label is a statement too. */
import type { AssemblyError } from './errors.ts';

export interface Statement {
  readonly line: number;
  /** A mnemonic, a directive, or ":" for a label. `x = 1` arrives as `.set x, 1`. */
  readonly name: string;
  /** The operands, or the name of the label. */
  readonly rest: string;
}

/** Strings and character constants, inside which punctuation means nothing. */
const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:\\.|[^\\\n])'?`;
const COMMENT_OR_SEPARATOR = new RegExp(
  String.raw`${QUOTED}|/\*[^]*?(?:\*/|$)|\|[^\n]*|(?:^|\n)[ \t]*[#*][^\n]*|[;\n]`,
  'g',
);
const BRACKET_OR_COMMA = new RegExp(`${QUOTED}|[(),]`, 'g');
/** A name may hold the `\x` and `\()` of a macro that is yet to be expanded. */
const HEAD = /((?:\\\(\)|[\w.$\\@])+)\s*(:|=(?!=))?\s*|\S+/y;

/** Adds the labels at the start of `text`, and whatever follows them. */
export function addStatements(statements: Statement[], text: string, line: number): void {
  const trimmed = text.trim();
  HEAD.lastIndex = 0;
  for (let head = HEAD.exec(trimmed); head; head = HEAD.exec(trimmed)) {
    const [whole, name = whole, mark] = head;
    if (mark === ':') {
      statements.push({ line, name: ':', rest: name });
      continue;
    }
    const rest = trimmed.slice(HEAD.lastIndex);
    statements.push(mark ? { line, name: '.set', rest: `${name},${rest}` } : { line, name, rest });
    return;
  }
}

export function splitStatements(text: string, errors: AssemblyError[]): Statement[] {
  const statements: Statement[] = [];
  let line = 1;
  let pending = '';
  let position = 0;
  for (const { 0: found, index } of text.matchAll(COMMENT_OR_SEPARATOR)) {
    if (found[0] === '"' || found[0] === "'") continue;
    pending += text.slice(position, index);
    position = index + found.length;
    const isBlock = found[0] === '/';
    if (isBlock && !found.slice(2).endsWith('*/')) {
      errors.push({ line, message: 'this comment is never closed with */' });
    }
    const newlines = isBlock ? found.split('\n').length - 1 : Number(found[0] === '\n');
    if (newlines === 0 && found !== ';') continue;
    addStatements(statements, pending, line);
    pending = '';
    line += newlines;
  }
  addStatements(statements, pending + text.slice(position), line);
  return statements;
}

/** Splits operands at the commas that are outside brackets and quotes. */
export function splitOperands(text: string): string[] {
  if (!text) return [];
  const operands = [];
  let depth = 0;
  let start = 0;
  BRACKET_OR_COMMA.lastIndex = 0;
  for (let mark = BRACKET_OR_COMMA.exec(text); mark; mark = BRACKET_OR_COMMA.exec(text)) {
    if (mark[0] === '(') depth++;
    else if (mark[0] === ')') depth--;
    else if (mark[0] === ',' && depth === 0) {
      operands.push(text.slice(start, mark.index).trim());
      start = mark.index + 1;
    }
  }
  operands.push(text.slice(start).trim());
  return operands;
}
