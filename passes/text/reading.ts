/** A stretch of text to be read: a whole file, or the body of a macro. */
import { type Context, GiveUp } from '../framework/context.ts';
import type { Span } from '../framework/span.ts';
import type { KeywordStyle } from '../languages/text.ts';
import { limits } from '../limits.ts';
import { Cutter } from './pieces.ts';

export interface Reading {
  readonly text: string;
  readonly style: KeywordStyle;
  /** Where the text starts. */
  readonly span: Span;
  /** Whether the text is to stand inside a segment or communicator, as a macro's body may. */
  readonly inside?: boolean;
  /** How far each character is from the start, if the source is not just the text. */
  readonly offsets?: readonly number[];
}

export function cutterFor({ text, style, span }: Reading, context: Context): Cutter {
  const escapes = span.file.builtIn || context.settings.profile.extensions.includes('escapes');
  return new Cutter(text, style, escapes);
}

export const spanIn = ({ span, offsets }: Reading, start: number, end: number): Span => ({
  file: span.file,
  start: span.start + (offsets?.[start] ?? start),
  end: span.start + (offsets?.[end] ?? end),
});

/** Reports something that swallows the rest of the text, after which all would be confusion. */
export function unterminated(what: string, closer: string, span: Span, context: Context): never {
  context.error(span, `unterminated ${what}: its ${closer} is missing`, {
    section: what === 'string' ? '10.4' : '11.1',
  });
  throw new GiveUp();
}

export function tooDeep(span: Span, context: Context): never {
  context.error(span, `nesting passes the limit of ${limits.nesting} levels`);
  throw new GiveUp();
}
