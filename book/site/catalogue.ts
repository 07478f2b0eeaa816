/** Lists for the playground the book's examples, and the passes with their sections. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allSteps } from '../../driver/plan.ts';
import { type Catalogue, lastLabel } from '../playground/protocol.ts';
import type { Page } from './layout.ts';
import { placeOf } from './places.ts';

/** Each group of passes, under the name of its first. */
export const groupStarts: ReadonlyMap<string, string> = new Map([
  ['detect-keywords', 'Text'],
  ['parse', 'Structure and meaning'],
  ['bind-library', 'The library'],
  ['load-fpu-operands', 'Arithmetic'],
  ['place-code-operands', 'Parameters and places'],
  ['house-formals', 'Storage, jumps, nesting'],
  ['build-flow', 'The whole program'],
  ['build-ssa', 'Values and loops'],
  ['multiply-by-constants', 'Instructions'],
  ['pass-arguments', 'Registers'],
  ['set-flags', 'The last details'],
  [lastLabel, 'The result'],
]);

/** A pass has its section in a chapter, though a reference page may have a heading like it. */
function sectionOn(name: string, pages: readonly Page[]): string | undefined {
  for (const { path, sections } of pages.filter((page) => /^book\/[^/]+$/.test(page.path))) {
    const section = sections.find(({ depth, subject }) => depth === 2 && subject === name);
    if (section) return `../${placeOf(path)}#${section.anchor}`;
  }
  return undefined;
}

export function catalogueOf(root: string, pages: readonly Page[]): Catalogue {
  const files = readdirSync(join(root, 'book/examples'), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name)
    .sort()
    .map((name) => [name, readFileSync(join(root, 'book/examples', name), 'utf8')] as const);
  const last = { label: lastLabel, pass: { name: lastLabel }, level: 0, optional: false };
  let group = '';
  const passes = [...allSteps, last].map(({ label, pass: { name }, level, optional }) => {
    group = groupStarts.get(label) ?? group;
    return { label, name, level, optional, group, section: sectionOn(name, pages) };
  });
  return { files, passes };
}
