/** Runs a program on the 68000 a little at a time. */
import { buildExecutable, type Linked } from '../../../driver/build.ts';
import { placedLines, procedureFinder } from '../../../driver/code-map.ts';
import { complaintOf, statusOf } from '../../../driver/endings.ts';
import type { MemoryHost } from '../../../driver/hosts.ts';
import type { Machine } from '../../../target-m68k/emulator/machine.ts';
import { startElf } from '../../../target-m68k/emulator/run.ts';
import type { Job, Move, Place, Snapshot } from '../protocol.ts';
import { optionsOf, placeOf } from './job.ts';
import { limitedHost, textWritten } from './runs.ts';

const instructionsShown = 8;

export class Stepper {
  private readonly linked: Linked;
  private readonly places: ReadonlyMap<number, Place | undefined>;
  private readonly names: ReadonlyMap<number, string>;
  private running: { readonly host: MemoryHost; readonly machine: Machine };

  constructor(private readonly job: Job) {
    const linked = buildExecutable(job.source, optionsOf(job)).output;
    this.linked = linked;
    this.places = new Map(placedLines(linked).map(({ address, span }) => [address, placeOf(span)]));
    this.names = new Map(linked.symbols.map(({ address, name }) => [address, name]));
    this.running = this.afresh();
  }

  make(move: Move): Snapshot {
    const { machine } = this.running;
    const from = this.places.get(machine.pc)?.line;
    if (move === 'instruction') machine.step();
    else if (move === 'line') this.runUntil((line) => line !== from);
    else if (move === 'start') {
      this.running = this.afresh();
      this.runUntil(() => true);
    } else if (move === 'back') {
      // Every run is the same, so the way back is to start again and stop one step sooner.
      this.running = this.afresh();
      this.running.machine.run(machine.steps - 1);
    } else this.runToLine(move.toLine, from);
    return this.snapshot();
  }

  private afresh(): Stepper['running'] {
    const host = limitedHost(this.job.input);
    return { host, machine: startElf(this.linked.elf, { host }) };
  }

  /** Stops only in the program's own code, and not in the library's. */
  private runUntil(isWanted: (line: number) => boolean): void {
    const { machine } = this.running;
    while (!machine.step()) {
      const place = this.places.get(machine.pc);
      if (place && isWanted(place.line)) return;
    }
  }

  private runToLine(wanted: number, from: number | undefined): void {
    if (![...this.places.values()].some((place) => place?.line === wanted)) {
      throw new Error(`No instruction comes from line ${wanted}.`);
    }
    if (from === wanted) this.runUntil((line) => line !== wanted);
    this.runUntil((line) => line === wanted);
  }

  private comingInstructions(): Snapshot['instructions'] {
    const { machine } = this.running;
    let next = machine.pc;
    return Array.from({ length: instructionsShown }, () => {
      const address = next;
      const { text, length } = machine.instructionAt(address, (target) => this.names.get(target));
      next += length;
      return { address, text };
    });
  }

  private snapshot(): Snapshot {
    const { machine, host } = this.running;
    const { registers, flags, steps, cycles, pc, ending } = machine;
    return {
      registers: [...registers],
      flags,
      steps,
      cycles,
      procedure: procedureFinder(this.linked)(pc),
      instructions: this.comingInstructions(),
      place: this.places.get(pc),
      output: textWritten(host, 1) + textWritten(host, 2),
      ending: ending && `${complaintOf(ending)}Ended with exit status ${statusOf(ending)}.`,
    };
  }
}
