/**
 * Encodes branches. `beq.s` and `beq.w` have the size that they state, and `beq` is `beq.w`.
 * `jeq`, `jra` and `jbsr` take the shortest form that reaches, which in the end is a jump:
 *
 *   jeq far   =>   bne.s 1f; jmp far; 1:
 */
import { addDistance, addValue, startCode } from './code.ts';
import { refuse } from './errors.ts';
import type { Code, Expression } from './model.ts';
import { needs68020, type Operand } from './operands.ts';

const NAMES = 't f hi ls cc cs ne eq vc vs pl mi ge lt gt le'.split(' ');

export const CONDITIONS: Readonly<Record<string, number>> = {
  ...Object.fromEntries(NAMES.map((name, code) => [name, code])),
  hs: 4,
  lo: 5,
};

/** Where other instructions have "true" and "false", a branch has these. */
const ALWAYS = 0;
const SUBROUTINE = 1;
const AFTER_OPCODE = { origin: 2, isBranch: true };
const JSR_LONG = 0x4eb9;
const JMP_LONG = 0x4ef9;

function targetOf(operands: readonly Operand[]): Expression {
  const [{ mode, value } = { mode: undefined, value: 0n }] = operands;
  if (operands.length === 1 && (mode === 'long' || mode === 'short')) return value;
  return refuse('a branch needs one label to go to');
}

function shortBranch(condition: number, target: Expression): Code {
  return addDistance({ bytes: [0x60 | condition], fixups: [] }, 1, target, AFTER_OPCODE);
}

function wordBranch(opcode: number, target: Expression): Code {
  return addDistance(startCode(opcode), 2, target, AFTER_OPCODE);
}

function farBranch(condition: number, target: Expression): Code {
  if (condition === ALWAYS) return addValue(startCode(JMP_LONG), 4, target);
  if (condition === SUBROUTINE) return addValue(startCode(JSR_LONG), 4, target);
  return addValue(startCode(0x6006 | ((condition ^ 1) << 8), JMP_LONG), 4, target);
}

function decrementAndBranch(condition: number, operands: readonly Operand[]): Code[] {
  if (operands[0]?.mode !== 'data') refuse('DBcc needs a data register to count in');
  const opcode = 0x50c8 | (condition << 8) | operands[0].register;
  const target = targetOf(operands.slice(1));
  // The far form branches to a jump, which the way out of the loop steps over.
  return [wordBranch(opcode, target), addValue(startCode(opcode, 4, 0x6006, JMP_LONG), 4, target)];
}

type BranchEncoder = (operands: readonly Operand[]) => Code[];

function branchEncoders(): Map<string, BranchEncoder> {
  const table = new Map<string, BranchEncoder>();
  for (const [name, condition] of Object.entries({ ...CONDITIONS, ra: 1 })) {
    const encoder: BranchEncoder = (operands) => decrementAndBranch(condition, operands);
    table.set(`db${name}`, encoder).set(`db${name}w`, encoder);
  }
  const tests = Object.entries(CONDITIONS).filter(([, condition]) => condition > SUBROUTINE);
  for (const [name, condition] of new Map(tests).set('ra', ALWAYS).set('sr', SUBROUTINE)) {
    const short: BranchEncoder = (operands) => [shortBranch(condition, targetOf(operands))];
    const word: BranchEncoder = (operands) => [
      wordBranch(0x6000 | (condition << 8), targetOf(operands)),
    ];
    const relaxed: BranchEncoder = (operands) => [
      ...short(operands),
      ...word(operands),
      farBranch(condition, targetOf(operands)),
    ];
    table.set(`b${name}s`, short).set(`b${name}b`, short);
    table.set(`b${name}w`, word).set(`b${name}`, word);
    table.set(`b${name}l`, () => needs68020('a long branch'));
    table.set(`jb${name}`, relaxed);
    if (condition !== SUBROUTINE) table.set(`j${name}`, relaxed);
  }
  return table;
}

let encoders: Map<string, BranchEncoder> | undefined;

export function branchEncoder(spelling: string): BranchEncoder | undefined {
  encoders ??= branchEncoders();
  return encoders.get(spelling);
}
