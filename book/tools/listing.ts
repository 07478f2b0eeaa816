/** Cuts one definition out of a source file, by its name. */

const indentOf = (line: string): number => line.search(/\S|$/);

/** A routine runs from its label to the next section. */
function fromAssembly(lines: readonly string[], name: string): string[] {
  const start = lines.indexOf(`${name}:`);
  const end = lines.findIndex((line, i) => i > start && line.includes('.section'));
  const body = start < 0 ? [] : lines.slice(start, end < 0 ? undefined : end);
  while (/^(\|.*)?$/.test(body.at(-1) ?? 'x')) body.pop();
  return body;
}

/** The formatter indents everything inside a definition, so it ends where the indentation does. */
function fromTypeScript(lines: readonly string[], name: string): string[] {
  const declares = new RegExp(
    `^\\s*(export )?(function\\*?|const|class|interface|type) ${name}\\b`,
  );
  const isMember = new RegExp(`^\\s+((private|get|case) )?'?${name}'?[(:<]`);
  const start = [declares, isMember]
    .map((pattern) => lines.findIndex((line) => pattern.test(line)))
    .find((at) => at >= 0);
  if (start === undefined) return [];
  const indent = indentOf(lines[start]);
  const continues = (line: string): boolean =>
    line === '' ||
    indentOf(line) > indent ||
    (indentOf(line) === indent && /^\s*[)\]}>]/.test(line));
  const end = lines.findIndex((line, i) => i > start && !continues(line));
  let first = start;
  // Its own comment comes too, but not the file's header, which the chapter retells.
  if (lines[start - 1]?.endsWith('*/'))
    first = lines.findLastIndex((line, i) => i < start && line.includes('/**'));
  return lines.slice(first, end < 0 ? undefined : end).map((line) => line.slice(indent));
}

/** With no name, the whole file. */
export function listingOf(path: string, text: string, name?: string): string {
  if (!name) return text.trimEnd();
  const found = (path.endsWith('.s') ? fromAssembly : fromTypeScript)(text.split('\n'), name);
  if (found.length === 0) throw new Error(`${path} does not define ${name}`);
  return found.join('\n').trimEnd();
}
