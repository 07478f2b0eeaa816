// Every routine of runtime/assembly/, linked and loaded, ready to be called on the emulator.
import * as assert from 'uvu/assert';
import { runtimeFiles } from '../../../runtime/embedded.ts';
import { assemble } from '../../../target-m68k/assembler/assemble.ts';
import { loadElf } from '../../../target-m68k/emulator/load-elf.ts';
import { runFragment } from '../../../target-m68k/emulator/run.ts';
import { link } from '../../../target-m68k/linker/link.ts';
import { seeded } from '../../support/random.js';

const RETURN_ADDRESS = 0x1000;
const below = seeded(68000);

export const registerNames = ['d', 'a'].flatMap((bank) => [...'01234567'].map((n) => bank + n));

function objectOf(text, name) {
  const { object, errors } = assemble(text, { name });
  assert.equal(errors, []);
  return object;
}

/** The linker keeps only what the entry can reach, so the entry is a table of `symbols`. */
export function loadRoutines(symbols) {
  const table = objectOf(`.globl __coral_main\n__coral_main: .long ${symbols.join()}\n`, 'table');
  const objects = [...runtimeFiles]
    .filter(([path]) => path.endsWith('.s'))
    .map(([path, text]) => objectOf(text, path));
  const { executable, errors } = link([table, ...objects]);
  assert.equal(errors, []);
  const { memory, stackPointer } = loadElf(executable.elf);
  const addresses = new Map(executable.symbols.map(({ name, address }) => [name, address]));

  /** Registers that hold no operand hold rubbish. Gives them as they were, and as they became. */
  function call(symbol, { inRegisters = [], onStack = [] }) {
    const top = stackPointer - 4 * (onStack.length + 1);
    for (const [i, word] of [RETURN_ADDRESS, ...onStack].entries()) {
      memory.write32(top + 4 * i, word);
    }
    const before = registerNames.map((_, i) => inRegisters[i] ?? below(2 ** 32) | 0);
    const { ending, registers } = runFragment(memory, {
      start: addresses.get(symbol),
      end: RETURN_ADDRESS,
      registers: before.with(15, top),
      maxSteps: 100_000,
    });
    assert.is(ending, undefined, `${symbol} of ${[...inRegisters, ...onStack]} did not return`);
    return { before: before.with(15, top + 4), after: registers };
  }

  return { call, memory, scratch: stackPointer - 0x1000 };
}

export function assertKept(symbol, { before, after }, destroys) {
  const lost = registerNames.filter(
    (name, i) => before[i] !== after[i] && !destroys.includes(name),
  );
  if (lost.length > 0) throw new Error(`${symbol} changed ${lost}`);
}
