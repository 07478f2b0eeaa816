/** The course kit reads the passes and the book's examples, which come with the package. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder))
    folder = dirname(folder);
  return folder;
}

const filesIn = (folder: string): string[] =>
  readdirSync(join(packageRoot(), folder), { recursive: true, encoding: 'utf8' }).map((name) =>
    join(packageRoot(), folder, name),
  );

/** Each pass is in a file of its own name. */
export function sourceOfPass(name: string): { path: string; text: string } {
  const files = [...filesIn('passes'), ...filesIn('target-m68k/passes')]
    .filter((path) => path.replaceAll('\\', '/').endsWith(`/${name}.ts`))
    .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
  const found = files.find(({ text }) => text.includes(`'${name}'`));
  if (!found) throw new Error(`the source of ${name} is missing`);
  return found;
}

export interface Example {
  readonly name: string;
  readonly source: string;
  readonly input: string;
  readonly flags: readonly string[];
}

/** The programs that the book shows in its section on a pass, with their flags; and the sieve. */
export function examplesOfPass(pass: string): Example[] {
  const chapters = filesIn('book').filter((path) => /[/\\]\d\d-[^/\\]*\.md$/.test(path));
  const sections = chapters.flatMap((path) => readFileSync(path, 'utf8').split(/^## /m));
  const section = sections.find((text) => text.startsWith(`\`${pass}\``)) ?? '';
  const uses = Array.from(
    section.matchAll(/^<!-- (?:pass \S+|example|coral66) (.*?)(?: \| .*)? -->$/gm),
    ([, words]) => words.split(/ +/),
  );
  const examples = [...uses, ['sieve']].flatMap((words) => {
    const name = (words.find((word) => word.endsWith('.cor')) ?? words[0]).replace(
      /^.*\/|\.cor$/g,
      '',
    );
    const read = (extension: string): string | undefined => {
      const path = join(packageRoot(), 'book', 'examples', name + extension);
      return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
    };
    const source = read('.cor');
    const isValue = (i: number): boolean => ['--set', '--skip-pass'].includes(words[i - 1]);
    const flags = words.filter(
      (word, i) => /^(-c$|--checks|--fpu|--profile=|--set|--skip-pass)/.test(word) || isValue(i),
    );
    return source === undefined
      ? []
      : {
          name: join(packageRoot(), 'book', 'examples', `${name}.cor`),
          source,
          input: read('.in') ?? '',
          flags,
        };
  });
  return [
    ...new Map(examples.map((example) => [`${example.name} ${example.flags}`, example])).values(),
  ];
}
