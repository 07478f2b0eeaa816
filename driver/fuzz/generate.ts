/**
 * Makes a random program from a seed. It is well defined and it ends, so any two engines must
 * agree on what it does. The files in generator/ each write one part of the language.
 */
import type { Options } from '../options.ts';
import { planFor } from './generator/plan.ts';
import { emptyScope } from './generator/scope.ts';
import { segments } from './generator/segments.ts';
import { commented, respelled } from './generator/spelling.ts';

export interface Generated {
  /** Its first comment gives the options as flags, and its second gives the input. */
  readonly source: string;
  readonly input: string;
  readonly options: Options;
}

export function generate(seed: number): Generated {
  const plan = planFor(seed);
  const { parts, input } = segments(emptyScope(plan));
  const program = parts.join(';\n');
  const lines = [
    `COMMENT ${plan.flags};`,
    `COMMENT seed ${seed}, input ${input.join(' ')};`,
    ...(plan.random.percent(10) ? [plan.random.pick(['CORAL trial', 'PROGRAM trial'])] : []),
    plan.has('comments') ? commented(plan, program) : program,
    ...(plan.random.percent(30) ? ['FINISH'] : []),
  ];
  const source = respelled(plan, `${lines.join('\n')}\n`);
  return { source, input: `${input.join(' ')}\n`, options: plan.options };
}
