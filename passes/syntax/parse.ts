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
import { Expanded, type Token } from '../languages/text.ts';
import { block } from './blocks.ts';
import { communicator } from './communicators.ts';
import { Cursor, describe } from './cursor.ts';
import { constantDec } from './data.ts';

const advice = new Map([
  ['END', 'this END has no BEGIN'],
  ['(', 'a bracket is a comment only after a semicolon'],
]);

function misplaced(token: Token, previous: Parsed<'part'> | undefined, cursor: Cursor): never {
  const hint = advice.get(token.text) ?? 'declarations and statements belong between BEGIN and END';
  const body = previous?.kind === 'Segment' && previous.body.span;
  const message = 'the segment before it ends here: is this END one too many?';
  const notes =
    body && token.text !== 'END' ? [{ span: { ...body, start: body.end - 1 }, message }] : [];
  const found = `expected a communicator or a segment, but found ${describe(token)}`;
  return cursor.fail(found, { section: '2.2', hint, notes }, token.span);
}

/** A name that a BEGIN follows names that segment. Any other is part of a heading. */
function part(cursor: Cursor, previous: Parsed<'part'> | undefined): Parsed<'part'>[] {
  const first = cursor.peek();
  const { kind, text, span } = first;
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
  if (name && !['(', '[', ':='].includes(cursor.mark())) return [];
  return misplaced(first, previous, cursor);
}

/** An error out here leaves no telling where a segment starts, so the parser stops. */
function parts(cursor: Cursor): Parsed<'part'>[] {
  const found: Parsed<'part'>[] = [];
  const stop = (): never => {
    throw new GiveUp();
  };
  while (cursor.mark() !== '')
    found.push(...cursor.recovering('', () => part(cursor, found.at(-1)), stop));
  return found;
}

export const parse = defineTranslation('parse', Expanded, Syntax, ({ files, span }, context) => ({
  kind: 'Parts',
  span: files[0]?.span ?? span,
  parts: files.flatMap((file) => parts(new Cursor(file.tokens, file.span, context))),
}));
