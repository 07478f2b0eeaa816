/**
 * Decides how each file writes its keywords, from the way that it spells BEGIN.
 *
 *   'BEGIN' => quoted      BEGIN => upper      begin => any-case
 *
 * Coral was written for keyboards of many kinds, so the manual leaves this open. Until it is
 * settled, no pass can tell whether `comment` starts a comment or is somebody's variable.
 */
import type { Context } from '../framework/context.ts';
import { definePass } from '../framework/pass.ts';
import type { SourceFile } from '../framework/span.ts';
import { type KeywordStyle, StyledText, Text } from '../languages/text.ts';
import { keywords } from './keywords.ts';
import { endOfBrackets } from './pieces.ts';

/** Strings and LITERALs, in which nothing is a keyword. */
const opaque = [/"[^"\\]*(?:\\.[^"\\]*)*"?|“[^”]*”?/, /LITERAL'?\s*\(\s*\S\s*\)/]
  .map(({ source }) => source)
  .join('|');
const spellings = new RegExp(String.raw`${opaque}|;|'[a-z]+'|\b[a-z]\w*`, 'gis');
const opening = /\s*\(/y;

/** Steps over any bracketed comments that start here. */
function afterBrackets(text: string, at: number): number {
  let end = at;
  for (opening.lastIndex = end; opening.test(text); opening.lastIndex = end) {
    end = endOfBrackets(text, opening.lastIndex) ?? text.length;
  }
  return end;
}

interface Sighting {
  readonly keyword: string;
  readonly style: KeywordStyle;
}

/** Every keyword in any style. `comment` in lower case starts a comment only if `anyComment`. */
function sightings(text: string, anyComment: boolean): Sighting[] {
  const found: Sighting[] = [];
  // Nothing outranks a BEGIN in the best style that the text could hold, so we can stop there.
  const best = /'begin'/i.test(text) ? 'quoted' : 'upper';
  const pattern = new RegExp(spellings);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [spelling] = match;
    if (spelling === ';') pattern.lastIndex = afterBrackets(text, pattern.lastIndex);
    const keyword = spelling.replaceAll("'", '').toUpperCase();
    if (!keywords.has(keyword)) continue;
    const style = spelling[0] === "'" ? 'quoted' : spelling === keyword ? 'upper' : 'any-case';
    found.push({ keyword, style });
    if (keyword === 'BEGIN' && style === best) break;
    if (keyword === 'COMMENT' && (anyComment || style !== 'any-case')) {
      const end = text.indexOf(';', match.index);
      pattern.lastIndex = end < 0 ? text.length : end;
    }
  }
  return found;
}

export function keywordStyle(file: SourceFile, { settings }: Context): KeywordStyle {
  if (file.builtIn) return 'upper';
  if (settings.profile.keywords !== 'auto') return settings.profile.keywords;
  const begins = (all: Sighting[]): KeywordStyle | undefined =>
    (['quoted', 'upper', 'any-case'] as const).find((style) =>
      all.some((sighting) => sighting.keyword === 'BEGIN' && sighting.style === style),
    );
  const all = sightings(file.text, true);
  return begins(all) ?? begins(sightings(file.text, false)) ?? all[0]?.style ?? 'upper';
}

export const detectKeywords = definePass('detect-keywords', Text, StyledText, (_, context) => ({
  File: ({ text, span }, { make }) => make.File({ text, style: keywordStyle(span.file, context) }),
}));
