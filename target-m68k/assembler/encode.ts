/** Turns one instruction into its possible encodings, shortest first. */
import { branchEncoder } from './branches.ts';
import { startCode } from './code.ts';
import { refuse } from './errors.ts';
import { type Form, formsOf } from './instruction-set.ts';
import type { Code } from './model.ts';
import { needs68020, type Operand } from './operands.ts';
import { type Statement, splitOperands } from './statements.ts';

const LATER_INSTRUCTIONS = new RegExp(
  '^((mul|div)[su]ll?|extbl?|linkl|chkl|(chk2|cmp2|cas2?|moves)[bwl]?|movec|pack|unpk|rtd|rtm|' +
    'bkpt|callm|move16|bf(chg|clr|ext[su]|ffo|ins|set|tst)|trap(t|f|[a-z]{2})[wl]?)$',
);
const FLOATING_INSTRUCTIONS = new RegExp(
  '^f[sd]?(mov|add|sub|mul|div|neg|abs|sqrt|cmp|tst|int|a?(sin|cos|tan)|log|etox|t(wo|en)tox|' +
    'get|mod|rem|scale|sgl|nop|save|restore|[bjs](eq|ne|n?[ou]?[gl][tel]))',
);

/** With any operand but a label, these are plain jumps. */
const JUMPS: ReadonlyMap<string, string> = new Map([
  ['jra', 'jmp'],
  ['jbra', 'jmp'],
  ['jbsr', 'jsr'],
]);

function refuseMnemonic(name: string, spelling: string): never {
  if (LATER_INSTRUCTIONS.test(spelling)) needs68020(`'${name}'`);
  if (FLOATING_INSTRUCTIONS.test(spelling)) {
    refuse(`'${name}' needs a 68881 floating-point unit: the 68000 does not have it`);
  }
  return refuse(`unknown instruction '${name}'`);
}

function build({ size, opcode, slots }: Form, operands: readonly Operand[]): Code {
  const code = startCode(
    slots.reduce((word, { bits }, index) => word | (bits?.(operands[index]) ?? 0), opcode),
  );
  const bytes = 1 << 'bwl'.indexOf(size);
  for (const index of slots[1]?.leads ? [1, 0] : [0, 1]) {
    slots[index]?.extend?.(code, operands[index], bytes);
  }
  return code;
}

function accepts({ slots }: Form, operands: readonly Operand[]): boolean {
  return (
    slots.length === operands.length && slots.every((slot, index) => slot.accepts(operands[index]))
  );
}

/** A label that is near is cheaper to reach from the program counter than by its address. */
function encodings(form: Form, operands: readonly Operand[]): Code[] {
  const plain = build(form, operands);
  for (const [index, operand] of operands.entries()) {
    if (!operand.flexible || typeof operand.value === 'bigint') continue;
    const near: Operand = { ...operand, mode: 'pcDisplaced' };
    if (form.slots[index].accepts(near)) return [build(form, operands.with(index, near)), plain];
  }
  return [plain];
}

export function encodeInstruction(
  { name, rest }: Statement,
  parse: (text: string) => Operand,
): Code[] {
  const spelling = name.toLowerCase().replace(/\.(?=[a-z]$)/, '');
  const branch = branchEncoder(spelling);
  const forms = formsOf(JUMPS.get(spelling) ?? spelling);
  if (!branch && !forms) refuseMnemonic(name, spelling);
  const operands = splitOperands(rest).map(parse);
  if (branch && (!forms || operands[0]?.flexible)) return branch(operands);
  const form = forms?.find((candidate) => accepts(candidate, operands));
  if (form) return encodings(form, operands);
  if (!forms?.some(({ slots }) => slots.length === operands.length)) {
    refuse(`'${name}' does not take ${operands.length} operand${operands.length === 1 ? '' : 's'}`);
  }
  return refuse(`on the 68000, '${name}' cannot take the operands '${rest}'`);
}
