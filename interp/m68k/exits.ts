/** Where each exit of the 68000 languages leads. */
import type { Machine } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import { failures } from '../../passes/languages/operators.ts';
import { Stop } from '../../runtime/system.ts';
import { testWords } from '../words.ts';
import { type Processor, rubbish, signed } from './processor.ts';

function countsOn(counter: Register, cpu: Processor): boolean {
  const value = cpu.get(counter);
  cpu.set(counter, (value & ~0xffff) | ((value - 1) & 0xffff));
  return (value & 0xffff) !== 0;
}

/** The label to go to, or `undefined` for the next block. */
export function leave(
  exit: Exclude<Machine<'exit'>, { kind: 'Answer' | 'Return' }>,
  cpu: Processor,
): string | undefined {
  switch (exit.kind) {
    case 'Jump':
      return exit.target;
    case 'Branch': {
      const [left, right] = [exit.left, exit.right].map((side) =>
        signed(cpu.read(side, exit.size), exit.size),
      );
      return (exit.test === 'bit' ? (left >> right) & 1 : testWords(exit.test, left, right))
        ? exit.yes
        : exit.no;
    }
    case 'BranchIf':
      return cpu.holds(exit.condition) ? exit.yes : exit.no;
    case 'CountDown':
      return countsOn(exit.counter, cpu) ? exit.yes : exit.no;
    case 'Hops':
      return exit.hops.find(({ condition, counter }) =>
        counter ? countsOn(counter, cpu) : !condition || cpu.holds(condition),
      )?.target;
    case 'Case': {
      const target = exit.targets[cpu.get(exit.index)];
      cpu.set(exit.index, rubbish);
      return target ?? '';
    }
    case 'Fail':
      throw new Stop({ kind: 'error', message: failures[exit.failure], span: exit.span });
  }
}
