/** The words of the language (Appendix B, with those of the extensions). */
import type { KeywordStyle } from '../languages/text.ts';

export const keywords: ReadonlySet<string> = new Set(
  `ABSOLUTE AND ANSWER ARRAY BEGIN BINARY BIT BITS BYTE CODE COMMENT COMMON CONSTANT CORAL DEFINE
  DELETE DIFFER DO ELSE END EXTERNAL FINISH FIXED FLOATING FOR GOTO HEX IF INCLUDE INTEGER LABEL
  LIBRARY LITERAL LOCATION LONG MASK OCTAL OR OVERLAY PRESET PROCEDURE PROGRAM RECURSIVE SEGMENT
  SLL SRA SRL STEP SWITCH TABLE THEN UNION UNSIGNED UNTIL VALUE WHILE WITH`.split(/\s+/),
);

/** The keyword that an unquoted word is in this style, if it is one. */
export function keywordOf(word: string, style: KeywordStyle): string | undefined {
  const spelling = style === 'any-case' ? word.toUpperCase() : word;
  return style !== 'quoted' && keywords.has(spelling) ? spelling : undefined;
}
