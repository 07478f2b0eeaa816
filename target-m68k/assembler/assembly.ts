/** The state of the assembler while it reads statements: its sections and its symbols. */
import { ALLOCATED, EXECUTABLE, LARGEST_SIZE, WRITABLE } from '../elf/object.ts';
import { refuse } from './errors.ts';
import { parseExpression } from './expressions.ts';
import { type Content, type Draft, type Expression, sizeAt } from './model.ts';
import { Symbols } from './symbols.ts';

/** What a section's name implies, when `.section` does not say. */
function usualFlags(name: string): number {
  if (/^\.text(\.|$)/.test(name)) return ALLOCATED | EXECUTABLE;
  if (/^\.(data|bss)(\.|$)/.test(name)) return ALLOCATED | WRITABLE;
  return /^\.rodata(\.|$)/.test(name) ? ALLOCATED : 0;
}

export class Assembly {
  readonly sections = new Map<string, Draft>();
  readonly symbols = new Symbols(() => {
    const { section } = this;
    return { section, index: section.pieces.length, stretch: section.stretch };
  });
  /** The source files that `.file` has numbered. */
  readonly files = new Map<number, string>();
  /** What `.pushsection` has saved. */
  readonly saved: Draft[] = [];
  section = this.sectionNamed('.text');
  previous = this.section;
  line = 0;

  sectionNamed(name: string, flags = 0, hasBytes = !/^\.bss(\.|$)/.test(name)): Draft {
    const section = this.sections.get(name) ?? {
      name,
      index: this.sections.size,
      flags: flags | usualFlags(name),
      hasBytes,
      alignment: /^\.(text|data|bss)$/.test(name) ? 4 : 1,
      pieces: [],
      offsets: [0],
      stretch: 0,
    };
    this.sections.set(name, section);
    return section;
  }

  switchTo(section: Draft): void {
    this.previous = this.section;
    this.section = section;
  }

  add(content: Content): void {
    const { section, line } = this;
    const piece = { content, line, source: section.source, choice: 0 };
    const offset = section.offsets[section.pieces.length];
    const end = offset + sizeAt(piece, offset);
    if (end > LARGEST_SIZE) refuse(`the section ${section.name} is too large`);
    section.pieces.push(piece);
    section.offsets.push(end);
    const varies = content.kind === 'code' ? content.forms.length > 1 : content.kind === 'align';
    if (varies) section.stretch++;
  }

  align(boundary: number, fill = 0, most = boundary): void {
    this.section.alignment = Math.max(this.section.alignment, boundary);
    this.add({ kind: 'align', boundary, fill, most });
  }

  expression(text = ''): Expression {
    return parseExpression(text, this.symbols);
  }

  /** An expression that must be known at once, because what follows depends on it. */
  constant(text = ''): number {
    const value = this.expression(text);
    return typeof value === 'bigint' ? Number(value) : refuse(`'${text}' must be a known number`);
  }

  count(text = ''): number {
    const value = this.constant(text);
    return value >= 0 ? value : refuse(`'${text}' must not be negative`);
  }
}
