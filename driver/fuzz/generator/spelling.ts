/** Changes how a program looks but not what it means: its comments and its style of keywords. */
import { keywords } from '../../../passes/text/keywords.ts';
import type { Plan } from './plan.ts';

/** Adds comments of all three forms (§11.1). Some hold text that would do harm if it were read. */
export function commented({ random }: Plan, text: string): string {
  const withComment = (line: string): string => {
    if (/^ +END;$/.test(line) && random.percent(50)) return line.replace(';', ' of this part;');
    if (!line.endsWith(';') || !random.percent(15)) return line;
    return `${line} ${random.pick([
      'COMMENT sum := 1;',
      'COMMENT an odd " and an open (;',
      '(sum := 2; exit(9))',
      '(one (within) another) (and a second)',
    ])}`;
  };
  // Layout means nothing inside a name.
  const spaced = text.replace(/\bsum\b/g, (name) => (random.percent(10) ? 's um' : name));
  return spaced.split('\n').map(withComment).join('\n');
}

/** The generator writes keywords in capitals. In any-case style, no name may hold one. */
export function respelled({ random }: Plan, text: string): string {
  const each = (spell: (keyword: string) => string): string =>
    text.replace(/\b[A-Z]{2,}\b/g, (word) => (keywords.has(word) ? spell(word) : word));
  const lower = (word: string): string => word.toLowerCase();
  return random.choose([
    [16, () => text],
    [2, () => each((word) => `'${word}'`)],
    [1, () => each((word) => `'${lower(word)}'`)],
    [2, () => each(lower).replaceAll('read integer', 'readinteger')],
  ]);
}
