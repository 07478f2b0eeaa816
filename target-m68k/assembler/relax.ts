/**
 * Chooses a form for each instruction that has several. All start at their shortest. One that
 * cannot reach its target grows, which may put others out of reach, so the search repeats.
 */
import { fits } from '../elf/relocations.ts';
import { type AssemblyError, attempt } from './errors.ts';
import { evaluate, type Value } from './evaluate.ts';
import { type Code, type Draft, type Fixup, offsetOf, sizeAt } from './model.ts';

/** A contrived chain of branches can grow by one a round. Past this, all take their last form. */
const MOST_ROUNDS = 50;

/**
 * The offset that a value names in `section`, if it is sure to name one. It is not sure of a
 * global symbol, for which the linker may pick another object's definition.
 */
export function offsetWithin(section: Draft, { constant, plus, minus }: Value): number | undefined {
  if (minus || plus?.label?.section !== section) return undefined;
  return (plus.binding ?? 'local') === 'local'
    ? offsetOf(plus.label) + Number(constant)
    : undefined;
}

/** A short branch cannot go to the next instruction: a distance of 0 marks the longer form. */
export function isEmptyBranch({ isBranch = false, size }: Fixup, distance: number): boolean {
  return isBranch && size === 1 && distance === 0;
}

function reaches(section: Draft, start: number, { fixups }: Code): boolean {
  return fixups.every((fixup) => {
    if (!fixup.relative) return true;
    const value = evaluate(fixup.value, true);
    const target = value && offsetWithin(section, value);
    if (target === undefined) return false;
    const distance = target - start - fixup.origin;
    return fits(distance, fixup.size, true) && !isEmptyBranch(fixup, distance);
  });
}

export function relax(section: Draft, errors: AssemblyError[]): void {
  const { pieces, offsets } = section;
  for (let round = 0, grew = true; grew; round++) {
    grew = false;
    pieces.forEach((piece, index) => {
      const { content, choice } = piece;
      if (content.kind !== 'code' || choice === content.forms.length - 1) return;
      piece.choice++;
      attempt(errors, piece.line, () => {
        const stays =
          round < MOST_ROUNDS && reaches(section, offsets[index], content.forms[choice]);
        if (stays) piece.choice = choice;
      });
      grew ||= piece.choice !== choice;
    });
    pieces.forEach((piece, index) => {
      offsets[index + 1] = offsets[index] + sizeAt(piece, offsets[index]);
    });
  }
}
