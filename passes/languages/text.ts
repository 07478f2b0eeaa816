/** The first two languages: the text of each file, and then its symbols. */
import { data, defineLanguage, extend, list, type Sort } from '../framework/language.ts';
import { nowhere, type SourceFile } from '../framework/span.ts';

/** How a file tells keywords from names: `'BEGIN'`, `BEGIN` or `begin`. */
export type KeywordStyle = 'quoted' | 'upper' | 'any-case';

const text = data<string>();
const style = data<KeywordStyle>();

/** An offset into a File's text is also an offset into the source file of its span. */
export const Text = defineLanguage('Text', {
  program: { Files: { files: list('file') } },
  file: { File: { text } },
});

export const StyledText = extend(Text, 'StyledText', {
  remove: [],
  add: { file: { File: { text, style } } },
});

export const Tokens = extend(Text, 'Tokens', {
  remove: [],
  add: {
    file: { File: { tokens: list('token') } },
    token: {
      /** In upper case and without quotes, however it was written. */
      Keyword: { text },
      /** Names, numbers and symbols have had their layout removed. */
      Name: { text },
      Number: { text },
      Symbol: { text },
      /** What stands in the brackets of OCTAL, HEX or BINARY. */
      Digits: { text },
      /** The character of a whole `LITERAL(c)`. */
      Literal: { text },
      /** The text between the quotes, with its escapes still as written. */
      String: { text },
      /** A macro's body, which is not scanned until it is used. */
      Body: { text, style },
    },
  },
});

export const Expanded = extend(Tokens, 'Expanded', { remove: ['Body'], add: {} });

export type Token = Sort<typeof Tokens, 'token'>;

export function textOf(files: readonly SourceFile[]): Sort<typeof Text, 'program'> {
  return {
    kind: 'Files',
    span: nowhere,
    files: files.map((file) => ({
      kind: 'File',
      span: { file, start: 0, end: file.text.length },
      text: file.text,
    })),
  };
}

/** The text of the Symbol that stands for whatever the scanner has reported as an error. */
export const unreadable = '\ufffd';
