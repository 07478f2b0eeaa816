/** Turns one Markdown page into HTML, and notes its sections for the search and the playground. */
import MarkdownIt, { type Token } from 'markdown-it';
import { escapeHtml, highlight } from './highlight.ts';

export interface Section {
  readonly depth: number;
  readonly title: string;
  readonly anchor: string;
  /** Set if the heading starts with a name in code, as that of a pass's section does. */
  readonly subject?: string;
  /** The prose up to the next heading. */
  text: string;
}

export interface Rendered {
  readonly html: string;
  readonly sections: readonly Section[];
}

/** Gives a link's address in the site, or nothing if the link is dead. */
export type Relink = (address: string) => string | undefined;

const markdown = new MarkdownIt({ html: true });
markdown.renderer.rules.fence = (tokens, i) => {
  const code = highlight(tokens[i].info.trim(), tokens[i].content);
  return `<pre tabindex="0"><code>${code}</code></pre>\n`;
};
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
markdown.renderer.rules.table_close = () => '</table></div>\n';
markdown.renderer.rules.heading_close = (tokens, i) => {
  const anchor = escapeHtml(`${tokens[i - 2].attrGet('id')}`);
  const link = `<a class="anchor" href="#${anchor}" aria-label="Link to this section"></a>`;
  return `${link}</${tokens[i].tag}>\n`;
};

const plainText = ({ children }: Token): string =>
  (children ?? [])
    .map(({ type, content }) => {
      if (type === 'softbreak') return ' ';
      return type === 'text' || type === 'code_inline' ? content : '';
    })
    .join('');

/** GitHub's rule, so that a link to a heading works both there and here. */
function anchorFor(title: string, earlier: readonly Section[]): string {
  const stem = title
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
  let anchor = stem;
  for (let n = 1; earlier.some((each) => each.anchor === anchor); n++) anchor = `${stem}-${n}`;
  return anchor;
}

function markSections(tokens: readonly Token[]): Section[] {
  const sections: Section[] = [];
  for (const [i, token] of tokens.entries()) {
    if (token.type !== 'inline') continue;
    const [opening, current] = [tokens[i - 1], sections.at(-1)];
    if (opening.type === 'heading_open') {
      const title = plainText(token);
      const anchor = anchorFor(title, sections);
      const subject = /^`([^`]+)`/.exec(token.content)?.[1];
      opening.attrSet('id', anchor);
      sections.push({ depth: Number(opening.tag[1]), title, anchor, subject, text: '' });
    } else if (current) current.text += `${plainText(token)} `;
  }
  return sections;
}

function redirect(token: Token, relink: Relink): void {
  if (token.type === 'html_block' || token.type === 'html_inline') {
    token.content = token.content
      .replace(/<!--[\s\S]*?-->\n?/g, '')
      .replace(/\b(href|src)="([^"]*)"/g, (_, name: string, old: string) => {
        const address = relink(old);
        return address === undefined ? '' : `${name}="${address}"`;
      });
  }
  const name = { link_open: 'href', image: 'src' }[token.type];
  if (name) {
    const address = relink(`${token.attrGet(name)}`);
    if (address !== undefined) token.attrSet(name, address);
    else token.attrs = token.attrs?.filter(([key]) => key !== name) ?? null;
  }
  for (const child of token.children ?? []) redirect(child, relink);
}

export function renderMarkdown(text: string, relink: Relink): Rendered {
  const tokens = markdown.parse(text, {});
  const sections = markSections(tokens);
  for (const token of tokens) redirect(token, relink);
  return { html: markdown.renderer.render(tokens, markdown.options, {}), sections };
}
