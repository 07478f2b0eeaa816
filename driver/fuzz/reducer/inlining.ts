/**
 * Tactics that write a definition out where it is used, and drop it. The text may grow, but the
 * other tactics can then work on what the definition hid. These need not keep the meaning: the
 * predicate sees to it that the failure is kept.
 */
import { type Change, replacement, textOf } from './edits.ts';
import { around, extentOf, isMark, type Phrase, type Piece, split } from './pieces.ts';
import { type Tactic, usesOf } from './tactics.ts';

const nameIn = (phrase: Phrase): string => phrase.find(({ kind }) => kind === 'name')?.text ?? '';

const namesIn = (list: Piece | undefined): string[] =>
  split(list?.inside ?? [], ',', ';').map(nameIn);

function inlined(
  source: string,
  definition: Phrase,
  uses: readonly Phrase[],
  formals: readonly string[],
  body: string,
): Change {
  const expansion = (use: Phrase): string => {
    if (formals.length === 0) return body + textOf(source, use.slice(1));
    const actuals = split(use[1]?.inside ?? [], ',').map((actual) => textOf(source, actual));
    return body.replace(/\w+/g, (word) => actuals[formals.indexOf(word)] ?? word);
  };
  const later = uses.filter(([{ start }]) => start >= extentOf(definition).end);
  return [replacement(definition, ''), ...later.map((use) => replacement(use, expansion(use)))];
}

export const inlineMacros: Tactic = ({ source, blocks, pieces }) =>
  blocks.flat().flatMap((item) => {
    const [word, name, list] = item;
    if (!isMark(word, 'DEFINE') || !list) return [];
    const body = item[item.length - 1].text;
    return [inlined(source, item, usesOf(name.text, pieces), namesIn(list), body)];
  });

/** Only a procedure that has one call. A body that is just an ANSWER becomes its expression. */
export const inlineProcedures: Tactic = ({ source, blocks, pieces, mentions }) =>
  blocks.flat().flatMap((item) => {
    const [heading, body] = around(item, ';');
    const name = nameIn(heading);
    if (body.length === 0 || mentions.get(name)?.length !== 2) return [];
    const isAnswer = isMark(body[0], 'ANSWER');
    const text = isAnswer ? `(${textOf(source, body.slice(1))})` : textOf(source, body);
    return [inlined(source, item, usesOf(name, pieces), namesIn(heading.at(-1)), text)];
  });

/** A procedure that is never called can still hold a fault that stops the compiler. */
export const unwrapProcedures: Tactic = ({ source, blocks, mentions }) =>
  blocks.flat().flatMap((item) => {
    const [heading, body] = around(item, ';');
    const isUnused = mentions.get(nameIn(heading))?.length === 1;
    return body.length > 0 && isUnused ? [[replacement(item, textOf(source, body))]] : [];
  });

/** `x := a + b; print(x)` becomes `print((a + b))`. */
export const inlineAssignments: Tactic = ({ source, blocks }) =>
  blocks.flatMap((items) =>
    items.slice(1).flatMap((next, i) => {
      const [name, becomes, ...value] = items[i];
      if (name.kind !== 'name' || !isMark(becomes, ':=')) return [];
      const uses = usesOf(name.text, isMark(next[1], ':=') ? next.slice(2) : next);
      if (uses.length !== 1) return [];
      return [inlined(source, items[i], uses, [], `(${textOf(source, value)})`)];
    }),
  );
