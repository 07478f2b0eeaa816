/** Runs the program on the oracle and the 68000, and says what the skipped passes were worth. */
import { byId, element } from '../../site/scripts/dom.ts';
import type { Job, Judgement, MachineRun, Run } from '../protocol.ts';
import { Abandoned, type Channel, excuseFor } from './channel.ts';

const headlines: Readonly<Record<Judgement['kind'], string>> = {
  agree: 'They agree.',
  disagree: 'They disagree.',
  undefined: 'The program is at fault.',
  inconclusive: 'No verdict.',
};

export const count = (n: number, thing: string): string =>
  `${n.toLocaleString('en-GB')} ${thing}${n === 1 ? '' : 's'}`;

function worthOf(skipped: readonly string[], without: MachineRun, all: MachineRun): string {
  const saved = without.cycles - all.cycles;
  const share = `${Number(((100 * Math.abs(saved)) / without.cycles).toPrecision(2))}%`;
  const verb = `${saved < 0 ? 'cost' : 'save'}${skipped.length === 1 ? 's' : ''}`;
  const amount = saved === 0 ? 'no cycles' : `${count(Math.abs(saved), 'cycle')} (${share})`;
  const cost = `${count(all.cycles, 'cycle')} and ${count(all.codeBytes, 'byte')}`;
  return `${skipped.join(', ')} ${verb} ${amount} here. With every pass on: ${cost}.`;
}

function showRun(engine: string, facts: string, run?: Run): void {
  byId(`${engine}-facts`, HTMLSpanElement).textContent = facts;
  const complaint = element('span', { class: 't-error' }, run?.stderr ?? '');
  byId(`${engine}-output`, HTMLPreElement).replaceChildren(run?.stdout ?? '', complaint);
}

export class RunPanel {
  private readonly verdict = byId('verdict', HTMLParagraphElement);
  private readonly worth = byId('worth', HTMLParagraphElement);
  private readonly results = byId('results', HTMLDivElement);
  private latest?: Job;

  /** With a worker each, one engine can finish though the other never does. */
  constructor(
    private readonly oracle: Channel,
    private readonly machine: Channel,
  ) {}

  async run(job: Job): Promise<void> {
    this.latest = job;
    this.results.classList.remove('stale');
    this.worth.textContent = '';
    this.say('waiting', 'Running…', '');
    for (const engine of ['oracle', 'm68k']) showRun(engine, '');
    try {
      const runs = await Promise.all([this.runOracle(job), this.runMachine(job)]);
      const { kind, message }: Judgement = runs.some(({ isCutShort }) => isCutShort)
        ? { kind: 'inconclusive', message: 'The program wrote too much.' }
        : await this.oracle.ask('judge', { job, oracleSteps: runs[0].steps });
      this.say(kind, headlines[kind], message);
    } catch (thrown) {
      if (this.latest !== job) return;
      if (thrown instanceof Abandoned) this.say('stopped', excuseFor(thrown), '');
      else this.say('failed', 'It cannot run.', excuseFor(thrown).split('\n')[0]);
      this.oracle.stop();
    }
  }

  /** The program has changed, so what is shown is of the past. */
  outdate(): void {
    this.oracle.stop();
    this.machine.stop();
    if (this.latest) this.results.classList.add('stale');
  }

  private say(kind: string, headline: string, detail: string): void {
    this.verdict.className = kind;
    this.verdict.replaceChildren(element('b', {}, headline), ` ${detail}`);
  }

  private async runOracle(job: Job): Promise<Run> {
    const run = await this.oracle.ask('interpret', { job });
    showRun('oracle', `exit ${run.status} · ${count(run.steps, 'step')}`, run);
    return run;
  }

  private async runMachine(job: Job): Promise<Run> {
    const run = await this.machine.ask('emulate', { job });
    const cost = `${count(run.cycles, 'cycle')} · ${count(run.codeBytes, 'byte')}`;
    showRun('m68k', `exit ${run.status} · ${cost}`, run);
    const { skipPasses } = job.settings;
    if (skipPasses.length > 0 && !run.isCutShort) {
      const settings = { ...job.settings, skipPasses: [] };
      const all = await this.machine.ask('emulate', { job: { ...job, settings } });
      this.worth.textContent = worthOf(skipPasses, run, all);
    }
    return run;
  }
}
