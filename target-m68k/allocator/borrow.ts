/** Brings values into registers of their own, for the length of one instruction. */
import { isMemory, isRegister, mention } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import type { Step, TwoAddress } from '../../passes/languages/m68k.ts';
import type { Location, Register } from '../../passes/languages/m68k-fields.ts';
import { mapLocations, mapRegisters } from '../passes/locations.ts';
import type { RegisterClass } from './classes.ts';

type Block = Sort<typeof TwoAddress, 'block'>;
type Instruction = Sort<typeof TwoAddress, 'instruction'>;

export interface Loan<S> {
  /** The instruction, with any changes that need no loan. */
  readonly step: S;
  /** For each register that needs a stand-in, where its value lives. */
  readonly homes: ReadonlyMap<Register, Location>;
  /** Limits the stand-in to one role, where a register has two in the same instruction. */
  readonly only?: (register: Register) => RegisterClass;
}

function lend<S extends Step>(
  { step, homes, only }: Loan<S>,
  fresh: (hint: string) => string,
): [Instruction[], S, Instruction[]] {
  if (homes.size === 0) return [[], step, []];
  const standIns = new Map([...homes.keys()].map((register) => [register, fresh('t')]));
  const standIn = (r: Register, role: RegisterClass): Register =>
    only && homes.has(r) && only(r) !== role ? r : (standIns.get(r) ?? r);
  const hasBase = step.kind === 'Move' || step.kind === 'Update' || step.kind === 'Branch';
  const changed =
    only && hasBase
      ? mapLocations(step, (place) => {
          if (isRegister(place)) return standIn(place, 'data');
          return isMemory(place) && place.base
            ? { ...place, base: standIn(place.base, 'address') }
            : place;
        })
      : mapRegisters(step, (r) => standIns.get(r) ?? r);

  const [read, written] = [new Set<Register>(), new Set<Register>()];
  mention(changed, { use: (r) => read.add(r), set: (r) => written.add(r) });
  const move = (from: Location, to: Location): Instruction => ({
    kind: 'Move',
    span: step.span,
    size: 4,
    from,
    to,
  });
  const pairs = [...standIns].map(
    ([register, other]) => [homes.get(register) ?? register, other] as const,
  );
  return [
    pairs.filter(([, other]) => read.has(other)).map(([home, other]) => move(home, other)),
    changed,
    pairs.filter(([, other]) => written.has(other)).map(([home, other]) => move(other, home)),
  ];
}

/**
 * Nothing can follow an exit to put a stepped pointer back, so its operand is loaded beforehand.
 */
function loadedFirst(
  block: Block,
  exit: Extract<Block['exit'], { kind: 'Branch' }>,
  fresh: (hint: string) => string,
): Block {
  const { span, size } = exit;
  const to = fresh('t');
  const from = isMemory(exit.left) ? exit.left : exit.right;
  const instructions = [...block.instructions, { kind: 'Move', span, size, from, to } as const];
  return {
    ...block,
    instructions,
    exit: mapLocations(exit, (place) => (place === from ? to : place)),
  };
}

/** Rewrites a block so that each step has the stand-ins that `loanFor` asks for. */
export function borrowing(
  block: Block,
  fresh: (hint: string) => string,
  loanFor: <S extends Step>(step: S) => Loan<S>,
): Block {
  const [before, exit, after] = lend(loanFor(block.exit), fresh);
  if (after.length > 0 && block.exit.kind === 'Branch')
    return borrowing(loadedFirst(block, block.exit, fresh), fresh, loanFor);
  const instructions = block.instructions.flatMap((step) => lend(loanFor(step), fresh).flat());
  return { ...block, instructions: [...instructions, ...before], exit };
}
