/** Rewrites what the directives show, in the pages that are named, or else in all of them. */
import { writeFileSync } from 'node:fs';
import { freshFiles, pagePaths } from './pages.ts';

const named = process.argv.slice(2);
for (const [path, text] of await freshFiles(named.length > 0 ? named : pagePaths())) {
  writeFileSync(path, text);
}
