/** The pages that show a file or a folder of the repository. */
import { escapeHtml, highlightLines } from './highlight.ts';
import type { Relink } from './markdown.ts';

const languages: Readonly<Record<string, string>> = { cor: 'coral', h66: 'coral', s: 'asm' };

const heading = (path: string): string => `<h1 class="path">${escapeHtml(path)}</h1>\n`;

/** Line 12 has the anchor `L12`, as on GitHub. */
export function sourceHtml(path: string, text: string): string {
  const extension = path.replace(/.*\./, '');
  const lines = highlightLines(languages[extension] ?? extension, text.trimEnd()).map(
    (html, i) => `<span class="line" id="L${i + 1}">${html}\n</span>`,
  );
  return `${heading(path)}<pre class="numbered" tabindex="0"><code>${lines.join('')}</code></pre>`;
}

export function folderHtml(path: string, names: readonly string[], relink: Relink): string {
  const items = names.map(
    (name) => `<li><a href="${relink(encodeURI(name))}"><code>${escapeHtml(name)}</code></a></li>`,
  );
  return `${heading(path)}<ul>${items.join('\n')}</ul>`;
}
