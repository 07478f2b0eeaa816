/** Runs a program on the oracle and on the 68000, and judges between them. */
import { buildExecutable } from '../../../driver/build.ts';
import { diff } from '../../../driver/diff.ts';
import { complaintOf, statusOf } from '../../../driver/endings.ts';
import { emulate, stageAfter } from '../../../driver/engines.ts';
import { type MemoryHost, memoryHost } from '../../../driver/hosts.ts';
import { interpretStage } from '../../../driver/interpret.ts';
import { type Outcome, Stop } from '../../../runtime/system.ts';
import type { Job, Judgement, MachineRun, Run } from '../protocol.ts';
import { optionsOf } from './job.ts';

const mostOutput = 100_000;
const tooMuch = `the playground stops a program once it has written ${mostOutput} bytes`;

/** Without a limit, a program that prints for ever would fill the browser's memory. */
export function limitedHost(input: string): MemoryHost {
  const host = memoryHost(input);
  let room = mostOutput;
  return {
    ...host,
    write(file, bytes) {
      host.write(file, bytes.subarray(0, room));
      room -= bytes.length;
      if (room < 0) throw new Stop({ kind: 'error', message: tooMuch });
    },
  };
}

export const textWritten = (host: MemoryHost, file: 1 | 2): string =>
  new TextDecoder().decode(host.written(file));

function runOf({ ending, steps }: Outcome, host: MemoryHost): Run {
  return {
    stdout: textWritten(host, 1),
    stderr: textWritten(host, 2) + complaintOf(ending),
    status: statusOf(ending),
    steps,
    isCutShort: ending.kind === 'error' && ending.message.startsWith(tooMuch),
  };
}

export function runOnOracle(job: Job): Run {
  const host = limitedHost(job.input);
  const { stage } = stageAfter(job.source, optionsOf(job));
  return runOf(interpretStage(stage, { host, checks: job.settings.checks }), host);
}

export function runOn68000(job: Job): MachineRun {
  const host = limitedHost(job.input);
  const linked = buildExecutable(job.source, optionsOf(job)).output;
  const outcome = emulate(linked, { host });
  return { ...runOf(outcome, host), cycles: outcome.cycles, codeBytes: linked.textSize };
}

/** The verdict of `coral66 diff`, for a program that the oracle is known to finish. */
export function judge(job: Job, oracleSteps: number): Judgement {
  const verdict = diff(job.source, {
    ...optionsOf(job),
    input: job.input,
    maxSteps: oracleSteps + 1,
  });
  const { kind } = verdict;
  if (kind === 'agree') return { kind, message: 'Output, exit status and final data all match.' };
  if (kind === 'disagree') return { kind, message: `After ${verdict.pass}, ${verdict.message}.` };
  return { kind, message: verdict.message.split('\n')[0] };
}
