/** Builds the static site: the book, the sources that it links to, and the playground. */
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { catalogueOf } from './catalogue.ts';
import { contentsPage, entriesOf } from './contents.ts';
import { gather } from './gather.ts';
import { framed, type Page, titleOf } from './layout.ts';
import { isBookPage, placeOf } from './places.ts';
import type { Passage } from './scripts/search.ts';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const passagesOf = (page: Page): Passage[] =>
  page.sections.map(({ title, anchor, text }) => ({
    id: `${placeOf(page.path)}#${anchor}`,
    page: titleOf(page),
    title,
    text,
  }));

/** A script, where JSON would not do: a page opened from a file may load scripts but not fetch. */
function searchScript(pages: readonly Page[]): string {
  const detail = JSON.stringify(pages.flatMap(passagesOf));
  return `dispatchEvent(new CustomEvent('passages', { detail: ${detail} }));\n`;
}

function bundleScripts(output: string): void {
  buildSync({
    entryPoints: {
      'assets/theme': here('scripts/theme.ts'),
      'assets/reader': here('scripts/reader.ts'),
      'playground/page': here('../playground/page/main.ts'),
      'playground/worker': here('../playground/worker/main.ts'),
    },
    outdir: output,
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'warning',
  });
}

/** Replaces the folder `output` with the site of the repository at `root`. Gives the dead links. */
export function buildSite(root: string, output: string): readonly string[] {
  const write = (place: string, contents: string | Uint8Array): void => {
    mkdirSync(dirname(join(output, place)), { recursive: true });
    writeFileSync(join(output, place), contents);
  };
  const { pages, pictures, deadLinks } = gather(root);
  const bookPages = pages.filter(({ path }) => isBookPage(path));
  const entries = entriesOf(readFileSync(join(root, contentsPage), 'utf8')).filter(({ path }) =>
    existsSync(join(root, path)),
  );

  rmSync(output, { recursive: true, force: true });
  for (const page of pages) write(placeOf(page.path), framed(page, entries));
  for (const path of pictures) write(placeOf(path), readFileSync(join(root, path)));
  write('assets/passages.js', searchScript(bookPages));
  write('playground/catalogue.json', JSON.stringify(catalogueOf(root, bookPages)));
  for (const name of ['index.html', 'styles']) {
    cpSync(here(`../playground/${name}`), join(output, 'playground', name), { recursive: true });
  }
  cpSync(here('assets'), join(output, 'assets'), { recursive: true });
  bundleScripts(output);
  return deadLinks;
}
