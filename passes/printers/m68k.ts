/** Prints the 68000 languages as assembly. For the last of them, it is what GNU as reads. */
import { isMemory, isRegister, isVirtual } from '../analysis/machine-operands.ts';
import type { Line } from '../framework/line.ts';
import { dispatch, type Table } from '../framework/walk.ts';
import type { Machine, Step } from '../languages/m68k.ts';
import type { Condition, Hop, Location, Memory, Reach, Size } from '../languages/m68k-fields.ts';
import { filledTemplate } from './code.ts';
import { printDatum } from './flow.ts';

/** How names appear: plainly in a dump, and as the assembler needs them in its input. */
export interface Naming {
  label(name: string): string;
  symbol(name: string): string;
}

const plain: Naming = { label: (name) => name, symbol: (name) => name };

export const opposite: Readonly<Record<Condition, Condition>> = {
  eq: 'ne',
  ne: 'eq',
  lt: 'ge',
  ge: 'lt',
  le: 'gt',
  gt: 'le',
  cs: 'cc',
  cc: 'cs',
  ls: 'hi',
  hi: 'ls',
  mi: 'pl',
  pl: 'mi',
};

const showRegister = (name: string): string =>
  isVirtual(name) ? name : `%${name === 'a7' ? 'sp' : name}`;
const plus = (offset: number): string => (offset > 0 ? `+${offset}` : `${offset || ''}`);

function showMemory(
  { offset, symbol, slot, base, index, indexSize, step }: Memory,
  naming: Naming,
): string {
  if (slot) return `[${slot}${plus(offset)}]`;
  if (!base) return symbol ? naming.symbol(symbol) + plus(offset) : `${offset}`;
  const indexed = index ? `,${showRegister(index)}.${indexSize === 2 ? 'w' : 'l'}` : '';
  const inside = `(${showRegister(base)}${indexed})`;
  return step === 'after'
    ? `${inside}+`
    : step === 'before'
      ? `-${inside}`
      : `${offset || ''}${inside}`;
}

function showLocation(place: Location, naming: Naming): string {
  if (isRegister(place)) return showRegister(place);
  if (isMemory(place)) return showMemory(place, naming);
  return typeof place === 'number'
    ? `#${place}`
    : `#${naming.symbol(place.symbol)}${plus(place.offset)}`;
}

const suffix: Readonly<Record<Size, string>> = { 1: '.b', 2: '.w', 4: '.l' };
const reachSuffix: Readonly<Record<Reach, string>> = { short: '.s', word: '.w', far: '' };

const all = (places: readonly (Location | undefined)[], naming: Naming): string =>
  places.flatMap((place) => (place === undefined ? [] : showLocation(place, naming))).join(',');

const sized = (operation: string, size: Size): string =>
  ['swap', 'btst', 'moveq'].includes(operation)
    ? operation
    : (operation === 'insert' ? 'move' : operation) + suffix[size];

const giving = (results: readonly string[], naming: Naming): string =>
  results.length > 0 ? ` -> ${all(results, naming)}` : '';

function showHop({ target, reach, condition, counter }: Hop, naming: Naming): string[] {
  const label = naming.label(target);
  if (reach !== 'far') {
    return [
      counter
        ? `dbra ${showRegister(counter)},${label}`
        : `b${condition ?? 'ra'}${reachSuffix[reach]} ${label}`,
    ];
  }
  // Only JMP reaches anywhere, and it takes no condition, so a short branch steps over it.
  if (counter) return [`dbra ${showRegister(counter)},8f`, 'bra.s 9f', `8: jmp ${label}`, '9:'];
  return condition ? [`b${opposite[condition]}.s 9f`, `jmp ${label}`, '9:'] : [`jmp ${label}`];
}

function showCallee(step: Extract<Step, { callee: unknown }>, naming: Naming): string {
  return isRegister(step.callee)
    ? `(${showRegister(step.callee)})`
    : naming.symbol(step.callee.symbol);
}

const steps: Table<Step, Naming, string | string[]> = {
  Move: ({ size, from, to }, n) => `move${suffix[size]} ${all([from, to], n)}`,
  Lea: ({ address, to }, n) => `lea ${all([address, to], n)}`,
  Compute: ({ operation, size, left, right, to }, n) =>
    `${sized(operation, size)} ${all([right, left], n)} -> ${all([to], n)}`,
  Update: ({ operation, size, from, to }, n) => `${sized(operation, size)} ${all([from, to], n)}`,
  Examine: ({ operation, size, from, to }, n) => `${sized(operation, size)} ${all([from, to], n)}`,
  Quick: ({ operation, size, value, to }, n) =>
    `${sized(operation, size)} ${all([operation === 'clr' ? undefined : value, to], n)}`,
  Movem({ direction, registers }) {
    const list = registers.map(showRegister).join('/');
    return direction === 'push' ? `movem.l ${list},-(%sp)` : `movem.l (%sp)+,${list}`;
  },
  Receive: ({ results }, n) => `receive${giving(results, n)}`,
  Invoke: (step, n) =>
    `call ${showCallee(step, n)}(${all(step.operands, n)})${giving(step.results, n)}`,
  Call: (step, n) =>
    `${'reach' in step && step.reach !== 'far' ? 'bsr.w' : 'jsr'} ${showCallee(step, n)}`,
  Code: ({ text, operands }, n) =>
    filledTemplate(
      text,
      operands.map(({ location }) => showLocation(location, n)),
    ),
  Jump: ({ target }) => `bra ${target}`,
  Branch: ({ test, size, left, right, yes, no }, n) =>
    `if${suffix[size]} ${all([left], n)} ${test} ${all([right], n)} goto ${yes} else ${no}`,
  BranchIf: ({ condition, yes, no }) => `b${condition} ${yes} else ${no}`,
  CountDown: ({ counter, yes, no }) => `dbra ${showRegister(counter)},${yes} else ${no}`,
  Hops: ({ hops }, n) => hops.flatMap((hop) => showHop(hop, n)),
  Case: ({ index, targets }) => `case ${showRegister(index)} of ${targets.join(', ')}`,
  Answer: ({ values }, n) => `return ${all(values, n)}`.trimEnd(),
  Return: () => 'rts',
  Fail: ({ failure }) => `fail ${failure}`,
};

export const showStep = (step: Step, naming: Naming): string[] =>
  [dispatch(steps, step, naming)].flat();

function printBlock(block: Machine<'block'>): Line[] {
  const lines = [...block.instructions, block.exit].flatMap((step) =>
    showStep(step, plain).map((text) => ({ text: `  ${text}`, span: step.span })),
  );
  const live =
    'liveOut' in block && block.liveOut.length > 0
      ? [{ text: `  | live: ${block.liveOut.join(' ')}` }]
      : [];
  return [{ text: `${block.label}:` }, ...lines, ...live];
}

export function printMachine({ data, procedures }: Machine<'program'>): Line[] {
  const lines = procedures.flatMap((procedure) => [
    { text: '' },
    { text: `procedure ${procedure.name}`, span: procedure.span },
    ...('slots' in procedure ? procedure.slots : []).map(({ name, size }) => ({
      text: `  slot ${name}[${size}]`,
    })),
    ...procedure.blocks.flatMap(printBlock),
  ]);
  return data.length === 0 ? lines.slice(1) : [...data.map(printDatum), ...lines];
}
