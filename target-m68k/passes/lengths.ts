/** How many bytes an instruction takes, at most: the assembler may find a shorter form. */
import { isMemory, isRegister } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import type { Linear } from '../../passes/languages/m68k.ts';
import type { Hop, Location, Size } from '../../passes/languages/m68k-fields.ts';

/** The words that follow the opcode to describe an operand. */
function extension(place: Location | undefined, size: Size): number {
  if (place === undefined || isRegister(place)) return 0;
  if (!isMemory(place)) return size === 4 ? 4 : 2;
  return !place.base ? 4 : place.index || place.offset !== 0 ? 2 : 0;
}

const longestInstruction = 12;
const shifts = ['lsl', 'lsr', 'asr', 'rol', 'ror'];

export function hopLength({ reach, condition, counter }: Hop): number {
  if (reach === 'far') return counter ? 12 : condition ? 8 : 6;
  return reach === 'word' || counter ? 4 : 2;
}

export function lengthOf(step: Sort<typeof Linear, 'instruction' | 'exit'>): number {
  switch (step.kind) {
    case 'Update':
    case 'Move':
    case 'Examine': {
      const operation = step.kind === 'Move' ? 'move' : step.operation;
      const source = shifts.includes(operation)
        ? 0
        : extension(step.from, operation === 'btst' ? 2 : step.size);
      return 2 + source + extension(step.to, step.size);
    }
    case 'Quick':
      return 2 + extension(step.to, step.size);
    case 'Lea':
      return 2 + extension(step.address, 4);
    case 'Movem':
      return 4;
    case 'Call':
      return isRegister(step.callee) ? 2 : step.reach === 'far' ? 6 : 4;
    case 'Code': {
      // A directive could make any amount, so nothing is expected to reach past one.
      const statements = step.text.template.split(/[;\n]/);
      return statements.some((text) => /(^|:)\s*\./.test(text))
        ? 2 ** 16
        : statements.length * longestInstruction;
    }
    case 'Hops':
      return step.hops.reduce((sum, hop) => sum + hopLength(hop), 0);
    case 'Case':
      return 10 + step.targets.length * (step.reach === 'far' ? 4 : 2);
    case 'Return':
      return 2;
    case 'Fail':
      return 12;
  }
}
