/** Where a piece of program came from. Every node of every language carries a span. */

export interface SourceFile {
  /** The path that diagnostics show. */
  readonly name: string;
  /** Decoded text in which every line ends with a line feed alone. */
  readonly text: string;
  /** True for the files that come with the compiler. */
  readonly builtIn?: boolean;
}

export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  /** Set when the text is part of a macro's body: the use that brought it here. */
  readonly via?: { readonly macro: string; readonly use: Span };
}

/** The span of what the compiler makes up from nothing. */
export const nowhere: Span = { file: { name: '', text: '', builtIn: true }, start: 0, end: 0 };

/** The text that the programmer wrote in the program itself, outside all macro bodies. */
export function outermost(span: Span): Span {
  let current = span;
  while (current.via) current = current.via.use;
  return current;
}

/** A span from the start of one to the end of another. */
export function joinSpans(first: Span, last: Span): Span {
  const [from, to] = first.via === last.via ? [first, last] : [outermost(first), outermost(last)];
  return from.file === to.file && to.end > from.end ? { ...from, end: to.end } : from;
}

const lineStartsOf = new WeakMap<SourceFile, readonly number[]>();

function lineStarts(file: SourceFile): readonly number[] {
  const known = lineStartsOf.get(file);
  if (known) return known;
  const starts = [0, ...Array.from(file.text.matchAll(/\n/g), (match) => match.index + 1)];
  lineStartsOf.set(file, starts);
  return starts;
}

/** The line and column at which a span starts, both counted from 1. */
export function position({ file, start }: Span): { line: number; column: number } {
  const starts = lineStarts(file);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= start) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: start - starts[low] + 1 };
}

/** The text of one line, without its line feed. */
export function lineText(file: SourceFile, line: number): string {
  const starts = lineStarts(file);
  return file.text.slice(starts[line - 1], (starts[line] ?? file.text.length + 1) - 1);
}

/** `file:line`, as run-time errors name a place. */
export function fileAndLine(span: Span): string {
  const place = outermost(span);
  return `${place.file.name}:${position(place).line}`;
}
