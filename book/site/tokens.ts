/** Finds what to colour in a piece of code. The book's pages and the playground both use it. */
import { keywordOf } from '../../passes/text/keywords.ts';

export interface Token {
  readonly from: number;
  readonly to: number;
  /** The style sheet has a class for each kind. */
  readonly kind: string;
}

/** Each kind's pattern; the first that matches wins. What `plain` matches has no colour. */
type Rules = Readonly<Record<string, RegExp>>;

const string = /"(?:[^"\\\n]|\\.)*"?/;
const number = /\b0x[\da-fA-F]+|\b\d+(?:\.\d+)?(?:[eE@&][-+]?\d+)?/;
const anyOf = (words: string): RegExp => new RegExp(`\\b(?:${words.split(/\s+/).join('|')})\\b`);

const coral = (comment: string): Rules => ({
  comment: new RegExp(String.raw`(?:'${comment}'|\b${comment}\b)[^;]*;?`),
  aside: /\((?<=;\s{0,200}\()(?:[^()]|\([^()]*\))*\)?/,
  literal: /(?<=LITERAL'? ?\().(?=\))/,
  string: /"(?:[^"\\]|\\[\s\S])*"?|“[^”]*”?/,
  keyword: /'[A-Za-z]+'/,
  word: /[A-Za-z_][\w.]*/,
  number,
});

const typeScript: Rules = {
  comment: /\/\/.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/,
  string: /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[\s\S])*`/,
  literal: /(?<=[(,=:[!] ?)\/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/,
  plain: /\.[A-Za-z_$][\w$]*|\bfrom\b(?! ')/,
  keyword: anyOf(`as async await break case catch class const continue default do else export
    extends false finally for from function if import in instanceof interface keyof let new null of
    private readonly return satisfies switch this throw true try type typeof undefined void while`),
  type: /\b[A-Z]\w*/,
  number,
};

const flow: Rules = {
  string,
  label: /^[\w.]+:/,
  type: /@[\w.]+/,
  plain: /[A-Za-z_]\w*\.[\w.]+/,
  keyword: anyOf('call else exported goto if jump load phi procedure return slot static store'),
  number,
};

const assembly: Rules = {
  comment: /(?<=^|\s)\|.*|\/\*[\s\S]*?\*\/|^#.*/,
  string,
  label: /^[\w.$]+:/,
  keyword: /(?<=^[ \t]{1,16}|^[\w.$]{1,40}:[ \t]{1,16})\.?[a-z][\w.]*|^(?:procedure|static)\b/,
  type: /%\w+/,
  plain: /[A-Za-z_][\w.]*/,
  number,
};

const consoleSession: Rules = {
  command: /^\$ .*/,
  error: /\berror:|(?<=^ {1,200})\^~*$/,
  warning: /\bwarning:/,
};

const shell: Rules = { comment: /(?<=^|\s)#.*/, string };

const languages = new Map<string, Rules>([
  ['ts', typeScript],
  ['js', typeScript],
  ['json', typeScript],
  ['c', typeScript],
  ['flow', flow],
  ['asm', assembly],
  ['console', consoleSession],
  ['sh', shell],
]);

function matches(rules: Rules, text: string): Token[] {
  const kinds = Object.keys(rules);
  const pattern = new RegExp(kinds.map((kind) => `(${rules[kind].source})`).join('|'), 'gm');
  return Array.from(text.matchAll(pattern), (match) => ({
    from: match.index,
    to: match.index + match[0].length,
    kind: kinds[match.slice(1).findIndex((group) => group !== undefined)],
  })).filter(({ kind }) => kind !== 'plain');
}

/** Whether a bare word is a keyword depends on how the text spells BEGIN. */
function coralTokens(text: string): Token[] {
  const isQuoted = /'begin'/i.test(text);
  const isAnyCase = !/\bBEGIN\b/.test(text) && /\bbegin\b/.test(text);
  const style = isQuoted ? 'quoted' : isAnyCase ? 'any-case' : 'upper';
  const rules = coral(style === 'upper' ? 'COMMENT' : '(?:COMMENT|[Cc]omment)');
  return matches(rules, text).flatMap((token) => {
    if (token.kind !== 'word') return token;
    return keywordOf(text.slice(token.from, token.to), style) ? { ...token, kind: 'keyword' } : [];
  });
}

/** The tokens in order. A language that is not known has none. */
export function tokensOf(language: string, text: string): Token[] {
  if (language === 'coral') return coralTokens(text);
  const rules = languages.get(language);
  return rules ? matches(rules, text) : [];
}
