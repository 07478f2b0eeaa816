/** Writes out a section whose labels are placed. Each fixup ends as bytes or as a relocation. */
import { store } from '../elf/bytes.ts';
import type { LineRecord, Relocation, Section } from '../elf/object.ts';
import { relocationType } from '../elf/relocations.ts';
import { checkFit } from './code.ts';
import { type AssemblyError, attempt, refuse } from './errors.ts';
import { evaluate, isConstant } from './evaluate.ts';
import { type Draft, type Fixup, offsetOf, type Piece } from './model.ts';
import { isEmptyBranch, offsetWithin } from './relax.ts';
import type { SymbolTable } from './symbol-table.ts';

export interface Emission {
  readonly table: SymbolTable;
  readonly lines: LineRecord[];
  readonly errors: AssemblyError[];
}

const TOO_HARD = 'an address can only be added to a number, or subtracted from one in its section';

/** The number that belongs in the field, or else the relocation that will put it there. */
function settle(
  draft: Draft,
  start: number,
  fixup: Fixup,
  table: SymbolTable,
): number | Relocation {
  const value = evaluate(fixup.value, true) ?? refuse(TOO_HARD);
  const { plus, minus } = value;
  const constant = Number(value.constant);
  if (isConstant(value)) {
    if (fixup.isBranch) refuse('this branch needs a label to go to, not a number');
    checkFit(constant, fixup.size, fixup.signed);
    return constant;
  }
  const target = fixup.relative ? offsetWithin(draft, value) : undefined;
  if (target !== undefined) {
    const distance = target - start - fixup.origin;
    if (isEmptyBranch(fixup, distance)) refuse('a short branch cannot go to the next instruction');
    checkFit(distance, fixup.size, true, 'the target is too far away: the distance');
    return distance;
  }
  const offset = start + fixup.offset;
  // `x - here` is a distance, and can be relocated as one.
  let origin = fixup.relative ? start + fixup.origin : undefined;
  if (minus) {
    if (!minus.label) refuse(`'${minus.name}' is subtracted, so it must be defined in this file`);
    if (fixup.relative || minus.label.section !== draft) refuse(TOO_HARD);
    origin = offsetOf(minus.label);
  }
  const { symbol, addend } = table.reference(plus ?? refuse(TOO_HARD));
  const type = relocationType({ size: fixup.size, relative: origin !== undefined });
  return { offset, type, symbol, addend: (addend + constant + offset - (origin ?? offset)) | 0 };
}

function patternOf({ content, choice }: Piece): readonly number[] {
  if (content.kind === 'code') return content.forms[choice].bytes;
  return content.kind === 'fill' ? content.pattern : [content.fill];
}

export function emitSection(draft: Draft, { table, lines, errors }: Emission): Section {
  const { name, flags, alignment, pieces, offsets } = draft;
  const size = offsets[pieces.length];
  const bytes = draft.hasBytes ? new Uint8Array(size) : undefined;
  const relocations: Relocation[] = [];

  function write(piece: Piece, start: number, end: number): void {
    const { content, choice } = piece;
    const pattern = patternOf(piece);
    const fixups = content.kind === 'code' ? content.forms[choice].fixups : [];
    if (fixups.length === 0 && pattern.every((byte) => byte === 0)) return;
    if (!bytes) refuse(`the section ${name} can hold only zeros`);
    for (let at = start; at < end; at++) bytes[at] = pattern[(at - start) % pattern.length];
    for (const fixup of fixups) {
      const result = settle(draft, start, fixup, table);
      if (typeof result === 'number') store(bytes, start + fixup.offset, fixup.size, result);
      else relocations.push(result);
    }
  }

  pieces.forEach((piece, index) => {
    const [offset, end] = [offsets[index], offsets[index + 1]];
    if (offset === end) return;
    const { line, source } = piece;
    attempt(errors, line, () => write(piece, offset, end));
    lines.push({ line, section: draft.index, offset, size: end - offset, source });
  });
  return { name, flags, alignment, size, bytes, relocations };
}
