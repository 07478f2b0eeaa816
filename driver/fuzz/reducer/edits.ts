/** Changes to a text, which the reducer proposes and its predicate judges. */
import { type Extent, extentOf, type Phrase } from './pieces.ts';

export interface Edit extends Extent {
  readonly text: string;
}

/** Edits that make sense only together. The first one says where in the text the change is. */
export type Change = readonly Edit[];

export const removal = ({ start, end }: Extent): Edit => ({ start, end, text: '' });

export const replacement = (phrase: Phrase, text: string): Edit => ({ ...extentOf(phrase), text });

export function textOf(source: string, phrase: Phrase): string {
  return phrase.length === 0 ? '' : source.slice(phrase[0].start, extentOf(phrase).end);
}

/** Removes `count` items of a list, and as many separators. */
export function withoutRun(items: readonly Phrase[], first: number, count: number): Edit {
  const after = Math.min(first + count, items.length);
  const run = { start: items[first][0].start, end: extentOf(items[after - 1]).end };
  if (after < items.length) return removal({ ...run, end: items[after][0].start });
  return removal(first === 0 ? run : { ...run, start: extentOf(items[first - 1]).end });
}

/** An edit inside an earlier one is ignored. Words that an edit brings together are kept apart. */
export function changed(source: string, change: Change): string {
  let [result, done] = ['', 0];
  const append = (text: string): void => {
    result += /\w/.test(result.slice(-1)) && /^\w/.test(text) ? ` ${text}` : text;
  };
  for (const { start, end, text } of change.toSorted((a, b) => a.start - b.start)) {
    if (start < done) continue;
    append(source.slice(done, start));
    append(text);
    done = end;
  }
  append(source.slice(done));
  return result;
}
