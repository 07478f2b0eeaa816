/** Guesses why a name is not declared. */
import type { ProgramOf } from '../framework/language.ts';
import { position } from '../framework/span.ts';
import { collect } from '../framework/walk.ts';
import { type Identifier, Syntax } from '../languages/syntax.ts';
import { keywords } from '../text/keywords.ts';
import type { Scopes } from './scopes.ts';

type Program = ProgramOf<typeof Syntax>;

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]?.[j - 2] : undefined;
      row.push(Math.min(change, rows[i - 1][j] + 1, row[j - 1] + 1, (swap ?? change) + 1));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

function nearest(text: string, names: readonly string[]): string | undefined {
  const allowed = text.length > 40 ? -1 : Math.min(2, Math.floor(text.length / 3));
  const near = names.slice(-2000).filter((name) => Math.abs(name.length - text.length) <= allowed);
  const scored = near.map((name) => ({
    name,
    cost: distance(text.toLowerCase(), name.toLowerCase()),
  }));
  return scored.filter(({ cost }) => cost <= allowed).sort((a, b) => a.cost - b.cost)[0]?.name;
}

const declarationsOf = new WeakMap<Program, Map<string, { name: Identifier; label: boolean }>>();

function declaredElsewhere({ text, span }: Identifier, program: Program): string | undefined {
  const all =
    declarationsOf.get(program) ??
    new Map(
      collect(Syntax, program, 'Labelled', 'Item', 'Procedure', 'Switch', 'Constant').map(
        (node) => {
          const name = node.kind === 'Labelled' ? node.label : node.name;
          return [name.text, { name, label: node.kind === 'Labelled' }];
        },
      ),
    );
  declarationsOf.set(program, all);
  const other = all.get(text);
  if (!other || other.name.span.file !== span.file) return undefined;
  const { line } = position(other.name.span);
  if (other.label) return `the label on line ${line} is in a block, which only its BEGIN can enter`;
  return other.name.span.start > span.start
    ? `it is declared later, on line ${line}, but only a label may be used before it is declared`
    : `the one on line ${line} is not in scope here`;
}

function macroAtStart({ text, span }: Identifier): string | undefined {
  for (const [, spelling] of span.file.text.matchAll(/DEFINE'?\s*([A-Za-z][\w ]*)/gi)) {
    const macro = spelling.replaceAll(' ', '');
    if (!text.startsWith(macro) || text === macro) continue;
    return `it starts with the name of the macro '${macro}', but a macro matches only a whole name`;
  }
  return undefined;
}

const longestLookBack = 4000;

/** A missing semicolon joins a declaration to the COMMENT before it, or to the line after it. */
function lostDeclaration({ text, span }: Identifier): string | undefined {
  if (text.length > 40) return undefined;
  const from = Math.max(0, span.start - longestLookBack);
  const name = [...text].join(' *');
  const declares = String.raw`\b(?:INTEGER|FIXED|FLOATING|BYTE)\b[^;\n]{0,80}\b${name}\b`;
  const inComment = String.raw`COMMENT[^;]{0,400}\n\W*${declares}`;
  const runsOn = String.raw`${declares} *\n\s*\w`;
  const found = span.file.text.slice(from, span.start).search(`${inComment}|${runsOn}`);
  if (found < 0) return undefined;
  const { line } = position({ ...span, start: from + found });
  return `is a semicolon missing at the end of line ${line}?`;
}

const inStdio = /^(print|newline$|read(char|integer|real)$|string(length|char)$|exit$)/;
const inMath = /^(long)?(sqrt|sin|cos|tan|arctan|exp|ln|abs)$/;

export function adviceOnUndeclared(
  name: Identifier,
  scopes: Scopes,
  program: Program,
): string | undefined {
  const { text, span } = name;
  const written = span.file.text.slice(span.start, span.end).split(/[([]/)[0].trim();
  const keyword = written.split(/\s+/)[0].toUpperCase();
  const similar = nearest(text, scopes.visibleNames());
  const header = inStdio.test(text) ? 'stdio' : inMath.test(text) ? 'math' : undefined;
  if (written.includes('\n')) return 'it runs over two lines: is a semicolon missing between them?';
  return (
    declaredElsewhere(name, program) ??
    lostDeclaration(name) ??
    macroAtStart(name) ??
    (similar && `did you mean '${similar}'?`) ??
    (header && `the library's procedures need LIBRARY ("${header}.h66") before the segment`) ??
    (keywords.has(keyword) ? `write the keyword ${keyword} as this file writes BEGIN` : undefined)
  );
}
