/** Turns code into coloured HTML. */
import { tokensOf } from './tokens.ts';

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The HTML of each line. A token that runs over several lines is closed on each. */
export function highlightLines(language: string, text: string): string[] {
  let html = '';
  let done = 0;
  for (const { from, to, kind } of tokensOf(language, text)) {
    const parts = text.slice(from, to).split('\n');
    html += escapeHtml(text.slice(done, from));
    html += parts.map((part) => `<span class="t-${kind}">${escapeHtml(part)}</span>`).join('\n');
    done = to;
  }
  return (html + escapeHtml(text.slice(done))).split('\n');
}

/** A diff does not say what it is a diff of. */
function languageOfDump(text: string): string {
  if (/^\s+[a-z]+\.[bwl] |%[ad]\d/m.test(text)) return 'asm';
  if (/\b(const|export|import) /.test(text)) return 'ts';
  return /\b(BEGIN|END|GOTO|THEN)\b|:=|;$/im.test(text.replace(/\b(goto|end|then)\b/g, ''))
    ? 'coral'
    : 'flow';
}

function highlightDiff(text: string): string {
  const lines = text.split('\n');
  const margin = lines.every((line) => line.length < 2 || line[1] === ' ') ? 2 : 1;
  const code = lines.map((line) => line.slice(margin)).join('\n');
  return highlightLines(languageOfDump(code), code)
    .map((html, i) => {
      const change = { '+': ' added', '-': ' removed' }[lines[i][0]] ?? '';
      return `<span class="line${change}">${escapeHtml(lines[i].slice(0, margin))}${html}\n</span>`;
    })
    .join('');
}

/** The inside of a fenced block. */
export function highlight(language: string, code: string): string {
  const text = code.replace(/\n$/, '');
  return language === 'diff' ? highlightDiff(text) : highlightLines(language, text).join('\n');
}
