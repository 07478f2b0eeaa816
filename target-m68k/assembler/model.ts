/** What the assembler holds between reading the text and writing the object. */
import type { ObjectSymbol, SourcePlace } from '../elf/object.ts';
import type { Field } from '../elf/relocations.ts';

export type Expression = bigint | AssemblySymbol | Operation;

export interface Operation {
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

/** The place just before `section.pieces[index]`. */
export interface Label {
  readonly section: Draft;
  readonly index: number;
  /** Labels of one stretch have only pieces of known size between them. */
  readonly stretch: number;
}

export interface AssemblySymbol {
  readonly name: string;
  /** A symbol that is defined has one of these three. */
  label?: Label;
  equals?: Expression;
  common?: { readonly size: number; readonly alignment: number };
  binding?: ObjectSymbol['binding'];
  type?: ObjectSymbol['type'];
  size?: Expression;
  /** The line that last defined or sized it. */
  line?: number;
}

/** A field whose value is not known until every label has its place. */
export interface Fixup extends Field {
  readonly offset: number;
  readonly value: Expression;
  readonly signed: boolean;
  /** For a relative field, where the distance is measured from. Like `offset`, within the code. */
  readonly origin: number;
  /** In `n(%pc)` a number is the distance itself, but a branch must be given a label. */
  readonly isBranch?: boolean;
}

export interface Code {
  readonly bytes: number[];
  readonly fixups: Fixup[];
}

export type Content =
  /** Ways to encode one statement, shortest first. Relaxation takes the first that reaches. */
  | { readonly kind: 'code'; readonly forms: readonly Code[] }
  | { readonly kind: 'fill'; readonly size: number; readonly pattern: readonly number[] }
  /** Padding to a multiple of `boundary`, unless that takes more than `most` bytes. */
  | {
      readonly kind: 'align';
      readonly boundary: number;
      readonly most: number;
      readonly fill: number;
    };

/** What one statement adds to a section. */
export interface Piece {
  readonly content: Content;
  readonly line: number;
  readonly source: SourcePlace | undefined;
  /** Which of the content's forms is in use. */
  choice: number;
}

/** A section in the making. */
export interface Draft {
  readonly name: string;
  readonly index: number;
  readonly flags: number;
  readonly hasBytes: boolean;
  alignment: number;
  readonly pieces: Piece[];
  /** The offset of each piece, then the size of the section. Provisional until relaxation. */
  readonly offsets: number[];
  stretch: number;
  /** The `.loc` in force. It does not reach into other sections, which may have no source. */
  source?: SourcePlace;
}

export function offsetOf({ section, index }: Label): number {
  return section.offsets[index];
}

export function sizeAt({ content, choice }: Piece, offset: number): number {
  if (content.kind === 'code') return content.forms[choice].bytes.length;
  if (content.kind === 'fill') return content.size;
  const padding = -offset & (content.boundary - 1);
  return padding > content.most ? 0 : padding;
}
