/** `coral66 run`. */
import type { Ending } from '../../runtime/system.ts';
import { readExecutable } from '../../target-m68k/elf/read-executable.ts';
import { BadExecutable } from '../../target-m68k/emulator/load-elf.ts';
import type { Observer } from '../../target-m68k/emulator/machine.ts';
import { buildExecutable, type Linked } from '../build.ts';
import { complaintOf, exitStatus, statusOf } from '../endings.ts';
import { emulate, stageAfter } from '../engines.ts';
import { placelessError, UsageError } from '../errors.ts';
import { interpretStage } from '../interpret.ts';
import type { Input } from '../options.ts';
import { cycleProfile } from '../reports.ts';
import { readInput, standardHost, write } from './io.ts';
import { runQemu } from './qemu.ts';
import { requestOf, type SharedFlags, warn } from './shared-options.ts';

export interface RunFlags extends SharedFlags {
  readonly engine?: 'm68k' | 'interp' | 'qemu';
  readonly after?: string;
  readonly stats?: boolean;
  readonly trace?: boolean;
  readonly maxSteps?: number;
  readonly profileCycles?: boolean;
}

function finish(ending: Ending): number {
  write(2, complaintOf(ending));
  return statusOf(ending);
}

function interpretProgram(inputs: readonly Input[], flags: RunFlags): number {
  const { stage, warnings } = stageAfter(inputs, requestOf(flags), flags.after);
  warn(warnings);
  const { ending, steps } = interpretStage(stage, {
    host: standardHost(),
    checks: flags.checks,
    maxSteps: flags.maxSteps,
  });
  const status = finish(ending);
  if (flags.stats) write(2, `steps: ${steps}\n`);
  return status;
}

function executableOf(
  inputs: readonly (Input & { contents: Uint8Array })[],
  flags: RunFlags,
): Linked {
  const ready = inputs.length === 1 && readExecutable(inputs[0].contents);
  if (ready) return { ...ready, lines: [], object: undefined };
  const { output, warnings } = buildExecutable(inputs, requestOf(flags));
  warn(warnings);
  return output;
}

function emulateProgram(linked: Linked, name: string, flags: RunFlags): number {
  const spent = new Map<number, number>();
  const names = new Map(linked.symbols.map((symbol) => [symbol.address, symbol.name]));
  const observe: Observer = (pc, cycles, machine) => {
    spent.set(pc, (spent.get(pc) ?? 0) + cycles);
    if (!flags.trace) return;
    const { text } = machine.instructionAt(pc, (address) => names.get(address));
    write(2, `${pc.toString(16).padStart(6, '0')} ${String(cycles).padStart(4)}  ${text}\n`);
  };
  try {
    const isWatched = flags.trace || flags.profileCycles;
    const { ending, cycles } = emulate(linked, {
      host: standardHost(),
      maxSteps: flags.maxSteps,
      observe: isWatched ? observe : undefined,
    });
    const status = finish(ending);
    if (flags.profileCycles) write(2, cycleProfile(linked, spent));
    if (flags.stats) write(2, `cycles: ${cycles}\ncode bytes: ${linked.textSize}\n`);
    return status;
  } catch (thrown) {
    throw thrown instanceof BadExecutable
      ? placelessError([`cannot run ${name}: ${thrown.message}`])
      : thrown;
  }
}

export function runCommand(files: readonly string[], flags: RunFlags): number {
  const inputs = files.map(readInput);
  const engine = flags.after ? 'interp' : (flags.engine ?? 'm68k');
  if (engine !== 'm68k' && (flags.trace || flags.profileCycles))
    throw new UsageError('--trace and --profile-cycles need --engine=m68k');
  if (engine === 'interp') return interpretProgram(inputs, flags);
  const linked = executableOf(inputs, flags);
  if (engine === 'm68k') return emulateProgram(linked, files[0], flags);
  const { status, signal } = runQemu(linked.elf);
  if (signal && signal !== 'SIGPIPE')
    write(2, `run-time error: the program was ended by ${signal}\n`);
  if (flags.stats) write(2, `code bytes: ${linked.textSize}\n`);
  return status ?? (signal === 'SIGPIPE' ? 0 : exitStatus.runTimeError);
}
