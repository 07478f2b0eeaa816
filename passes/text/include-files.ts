/**
 * Replaces each INCLUDE, and each LIBRARY that names files, by the symbols of those files.
 *
 *   LIBRARY ("stdio.h66");   =>   EXTERNAL (PROCEDURE newline; ...);
 *
 * Each file has its own keyword style, so files are joined as symbols and not as text. This comes
 * before macros, so that a header can define them.
 */
import { type Context, GiveUp } from '../framework/context.ts';
import { definePass } from '../framework/pass.ts';
import type { SourceFile } from '../framework/span.ts';
import { type Token, Tokens } from '../languages/text.ts';
import { limits } from '../limits.ts';
import { keywordStyle } from './detect-keywords.ts';
import { needExtension } from './extensions.ts';
import { tokensOf } from './scan.ts';
import { withoutComments } from './strip-comments.ts';

const isSymbol = (token: Token | undefined, text: string): boolean =>
  token?.kind === 'Symbol' && token.text === text;

const isKeyword = (token: Token, text: string): boolean =>
  token.kind === 'Keyword' && token.text === text;

const depthChange = (token: Token): number =>
  Number(isKeyword(token, 'BEGIN') || isSymbol(token, '(')) -
  Number(isKeyword(token, 'END') || isSymbol(token, ')'));

/** The files that the directive at `at` names, and where it ends. */
function directive(tokens: readonly Token[], at: number): [Token[], number] | undefined {
  const { kind, text } = tokens[at];
  if (kind !== 'Keyword') return undefined;
  const includes = text === 'INCLUDE' || text === 'LIBRARY';
  if (includes && tokens[at + 1]?.kind === 'String') return [[tokens[at + 1]], at + 1];
  if (text !== 'LIBRARY' || !isSymbol(tokens[at + 1], '(')) return undefined;
  const names = [];
  for (let i = at + 2; ['String', 'Name'].includes(tokens[i]?.kind); i += 2) {
    names.push(tokens[i]);
    if (isSymbol(tokens[i + 1], ')')) return [names, i + 1];
    if (!isSymbol(tokens[i + 1], ',') && !isSymbol(tokens[i + 1], ';')) break;
    if (isSymbol(tokens[i + 2], ')')) return [names, i + 2];
  }
  return undefined;
}

function find({ kind, text, span }: Token, context: Context): SourceFile | undefined {
  const written = kind === 'Name' ? `${text}.h66` : text;
  const withoutDecFolder = written.replace(/^[\w:]*\[[^\]]*\]/, '');
  const plain = withoutDecFolder.toLowerCase();
  for (const name of new Set([written, withoutDecFolder, plain, `${plain}.h66`])) {
    const file = context.findFile(name, span.file);
    if (file) return file;
  }
  context.error(span, `cannot find the file "${written}"`, {
    hint: 'it is sought beside this file, in the -I folders, and among stdio.h66 and math.h66',
    section: '9.2',
  });
  return undefined;
}

function read(file: SourceFile, inside: boolean, context: Context): Token[] {
  const span = { file, start: 0, end: file.text.length };
  const reading = { text: file.text, style: keywordStyle(file, context), span, inside };
  return tokensOf({ ...reading, text: withoutComments(reading, context) }, context);
}

function refuse(name: Token, message: string, context: Context): never {
  context.error(name.span, message, { section: '9.2' });
  throw new GiveUp();
}

export const includeFiles = definePass('include-files', Tokens, Tokens, (_, context) => {
  let budget: number = limits.expandedSymbols;
  let isMissing = false;

  /** `open` names the files that are being included, and `libraries` those already read. */
  function splice(
    tokens: readonly Token[],
    open: string[],
    libraries: Set<string>,
    outerDepth = 0,
  ): Token[] {
    const result: Token[] = [];
    const add = (some: readonly Token[]): void => {
      for (const token of some) result.push(token);
    };
    let [from, depth] = [0, outerDepth];
    for (let at = 0; at < tokens.length; at++) {
      depth += depthChange(tokens[at]);
      const found = directive(tokens, at);
      if (!found) continue;
      const [names, end] = found;
      const isLibrary = tokens[at].text === 'LIBRARY';
      if (!isLibrary) needExtension('include', 'INCLUDE', tokens[at].span, context);
      add(tokens.slice(from, at));
      for (const name of names) {
        const file = find(name, context);
        isMissing ||= !file;
        if (!file) continue;
        if (open.includes(file.name) || open.length > limits.expansionDepth) {
          refuse(name, `include cycle: ${[...open.slice(-8), file.name].join(' -> ')}`, context);
        }
        if (isLibrary && libraries.has(file.name)) continue;
        if (isLibrary) libraries.add(file.name);
        const included = read(file, depth > 0, context);
        if (depth > 0 && included.some((token) => isKeyword(token, 'EXTERNAL'))) {
          refuse(name, `${file.name} holds a communicator, so it belongs before BEGIN`, context);
        }
        budget -= included.length + 50;
        if (budget < 0) refuse(name, 'included files pass the limit on program size', context);
        add(splice(included, [...open, file.name], libraries, depth));
      }
      // The directive's own semicolon must not make an empty statement, or end a list too soon.
      const isSeparated = [';', ','].some((sign) => isSymbol(result.at(-1), sign));
      at = !isLibrary && isSeparated && isSymbol(tokens[end + 1], ';') ? end + 1 : end;
      from = at + 1;
    }
    return result.concat(tokens.slice(from));
  }

  return {
    File(file) {
      const tokens = splice(file.tokens, [file.span.file.name], new Set());
      // Without a file, every name that it declares would draw an error of its own.
      if (isMissing) throw new GiveUp();
      return { ...file, tokens };
    },
  };
});
