/** Finds the book's pages, and works out what they should hold. Run from the repository's root. */
import { readdirSync, readFileSync } from 'node:fs';
import { instance } from '@viz-js/viz';
import { messageOf } from '../../driver/errors.ts';
import { directives, type Page } from './directives.ts';

export const pagePaths = (): string[] => [
  'README.md',
  ...readdirSync('book', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `book/${name.replaceAll('\\', '/')}`)
    .sort(),
];

const directive = new RegExp(
  `^<!-- (${Object.keys(directives).join('|')}) (.*) -->\\n(?:[^]*?\\n)??<!-- end -->$`,
  'gm',
);

function refreshed(text: string, page: Page): string {
  return text.replace(directive, (_, name: string, rest: string) => {
    const [words, ...filters] = rest.split(' | ');
    try {
      return (
        `<!-- ${name} ${rest} -->\n` +
        `${directives[name](words.split(/ +/), filters, page)}\n<!-- end -->`
      );
    } catch (thrown) {
      throw new Error(`${page.path}: ${name} ${rest}: ${messageOf(thrown)}`);
    }
  });
}

/** The right text of each of these pages, and of each figure that they draw, by path. */
export async function freshFiles(paths: readonly string[]): Promise<Map<string, string>> {
  const graphviz = await instance();
  const files = new Map<string, string>();
  const draw = (path: string, dot: string): void => {
    const svg = graphviz.renderString(dot, { format: 'svg' });
    files.set(path, svg.slice(svg.indexOf('<svg')));
  };
  for (const path of paths) files.set(path, refreshed(readFileSync(path, 'utf8'), { path, draw }));
  return files;
}
