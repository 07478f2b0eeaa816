/**
 * What the book takes from the compiler. A directive is an HTML comment, and all that lies between
 * it and the next `<!-- end -->` is written by `npm run book:refresh`. The reference page on
 * contributing describes each one.
 */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { capture } from '../../driver/cli/capture.ts';
import { listingOf } from './listing.ts';

export interface Page {
  /** From the root of the repository. */
  readonly path: string;
  /** Asks for a figure to be drawn from Graphviz text. */
  readonly draw: (path: string, dot: string) => void;
}

const fenced = (language: string, text: string): string =>
  `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;
const linkTo = (path: string, page: Page): string => posix.relative(dirname(page.path), path);
const examplePath = (name: string): string => `book/examples/${name}.cor`;

/** `from PATTERN`, `to PATTERN` and `head N` each cut the text down, in turn. */
function filtered(text: string, filters: readonly string[]): string {
  let lines = text.trimEnd().split('\n');
  for (const filter of filters) {
    const [, verb, argument] = /^(from|to|head) (.*)$/.exec(filter) ?? [];
    const at =
      verb === 'head'
        ? Number(argument) - 1
        : lines.findIndex((line, i) => (verb === 'from' || i > 0) && line.includes(argument));
    if (!verb || at < 0) throw new Error(`the filter '${filter}' finds nothing`);
    const cut = verb === 'from' ? at > 0 : at < lines.length - 1;
    const dots = cut ? ['...'] : [];
    lines = verb === 'from' ? [...dots, ...lines.slice(at)] : [...lines.slice(0, at + 1), ...dots];
  }
  return lines.join('\n');
}

/** `< FILE` at the end of a command gives it its input. */
function output(words: readonly string[]): string {
  const hasInput = words.at(-2) === '<';
  const input = hasInput ? readFileSync(words[words.length - 1], 'utf8') : '';
  const { status, stdout, stderr } = capture(hasInput ? words.slice(0, -2) : words, input);
  if (status === 70 || /cannot read|there is no pass|unknown option/.test(stderr))
    throw new Error(stderr);
  return stdout + stderr;
}

function playgroundLink(
  example: string,
  pass: string | undefined,
  flags: readonly string[],
  page: Page,
): string {
  const query = new URLSearchParams({ v: '1', example, ...(pass && { pass }) });
  if (flags.length > 0) query.set('flags', flags.join(' '));
  return `[Open in the playground](${linkTo('book/playground/index.html', page)}#${query})`;
}

type Directive = (words: string[], filters: string[], page: Page) => string;

export const directives: Readonly<Record<string, Directive>> = {
  listing([path, name], filters, page) {
    const language = { ts: 'ts', js: 'js', s: 'asm' }[path.replace(/.*\./, '')] ?? 'coral';
    const text = filtered(listingOf(path, readFileSync(path, 'utf8'), name), filters);
    return `${fenced(language, text)}\n\nFrom [\`${path}\`](${linkTo(path, page)}).`;
  },

  example([name, ...flags], filters, page) {
    const source = filtered(readFileSync(examplePath(name), 'utf8'), filters);
    return `${fenced('coral', source)}\n\n${playgroundLink(name, undefined, flags, page)}`;
  },

  coral66: (words, filters) =>
    fenced('console', `$ npx coral66 ${words.join(' ')}\n${filtered(output(words), filters)}`),

  pass([pass, name, ...flags], filters, page) {
    const path = examplePath(name);
    if (!existsSync(path)) throw new Error(`there is no ${path}`);
    const changes = output([`--dump-after=${pass}`, '--dump-diff', ...flags, path]);
    if (!/^[-+]/m.test(changes)) throw new Error(`${pass} shows no change in ${path}: ${changes}`);
    const source = filters.includes('again') ? [] : [fenced('coral', readFileSync(path, 'utf8'))];
    const shown = filtered(
      changes,
      filters.filter((filter) => filter !== 'again'),
    );
    return [...source, fenced('diff', shown), playgroundLink(name, pass, flags, page)].join('\n\n');
  },

  figure([name, ...words], [caption], page) {
    const path = `book/figures/${name}.svg`;
    page.draw(path, output(['--dump-format=dot', ...words]));
    return `![${caption}](${linkTo(path, page)})`;
  },
};
