/**
 * Finds the structure of the program, by recursive descent: one function for each rule of the
 * grammar, in the files beside this one.
 *
 *   x := a + b * c   =>   x := {a + {b * c}}
 *
 * This file has the outermost rule, for the shape of a program (§2.2). Nearly all of it is
 * optional, since each old compiler had its own.
 */
import { GiveUp } from '../framework/context.ts';
import { defineTranslation } from '../framework/pass.ts';
import { type Parsed, Syntax } from '../languages/syntax.ts';
import { Expanded } from '../languages/text.ts';
import { block } from './blocks.ts';
import { communicator } from './communicators.ts';
import { Cursor } from './cursor.ts';
import { constantDec } from './data.ts';

/** A name that a BEGIN follows names that segment. Any other is part of a heading. */
function part(cursor: Cursor): Parsed<'part'>[] {
  const { kind, text, span } = cursor.peek();
  if (cursor.takeAny([';', 'SEGMENT', 'FINISH'])) return [];
  if (cursor.takeAny(['CORAL', 'PROGRAM'])) {
    if (['Name', 'Number', 'String'].includes(cursor.peek().kind)) cursor.next();
    return [];
  }
  const word = cursor.takeAny(['COMMON', 'EXTERNAL', 'ABSOLUTE', 'LIBRARY']);
  if (word) return [communicator(word === 'LIBRARY' ? 'EXTERNAL' : word, cursor)];
  if (cursor.take('CONSTANT')) {
    return [{ kind: 'Global', span, declaration: constantDec(span, cursor) }];
  }
  const name = kind === 'Name' ? cursor.next() && text : undefined;
  if (name && cursor.mark(1) === 'BEGIN') cursor.takeAny([';', ':']);
  if (cursor.mark() === 'BEGIN') return [{ kind: 'Segment', span, name, body: block(cursor) }];
  if (name) return [];
  const hint =
    cursor.mark() === 'END'
      ? 'this END has no BEGIN'
      : 'declarations and statements belong between BEGIN and END';
  return cursor.expected('a communicator or a segment', { section: '2.2', hint });
}

/** An error out here leaves no telling where a segment starts, so the parser stops. */
function parts(cursor: Cursor): Parsed<'part'>[] {
  const found: Parsed<'part'>[] = [];
  const stop = (): never => {
    throw new GiveUp();
  };
  while (cursor.mark() !== '') found.push(...cursor.recovering('', () => part(cursor), stop));
  return found;
}

export const parse = defineTranslation('parse', Expanded, Syntax, ({ files, span }, context) => ({
  kind: 'Parts',
  span: files[0]?.span ?? span,
  parts: files.flatMap((file) => parts(new Cursor(file.tokens, file.span, context))),
}));
