/** Answers the page's questions. */
import type { Answer, Job, Question, Reply, Topic } from '../protocol.ts';
import { failureOf } from './job.ts';
import { judge, runOn68000, runOnOracle } from './runs.ts';
import { Stepper } from './stepper.ts';
import { Viewer } from './viewer.ts';

/** Keeps what was made for a job, until another job comes. */
function keeping<T>(make: (job: Job) => T): (job: Job) => T {
  let kept: { readonly key: string; readonly value: T } | undefined;
  return (job) => {
    const key = JSON.stringify([job.source, job.input, job.settings]);
    if (kept?.key !== key) kept = { key, value: make(job) };
    return kept.value;
  };
}

const viewerFor = keeping((job) => new Viewer(job));
const stepperFor = keeping((job) => new Stepper(job));

const answers: { [T in Topic]: (question: Question<T>) => Answer<T> } = {
  view: ({ job, label }) => viewerFor(job).view(label),
  survey: ({ job }) => viewerFor(job).survey(),
  emulate: ({ job }) => runOn68000(job),
  interpret: ({ job }) => runOnOracle(job),
  judge: ({ job, oracleSteps }) => judge(job, oracleSteps),
  step: ({ job, move }) => stepperFor(job).make(move),
};

export function replyTo<T extends Topic>(topic: T, question: Question<T>): Reply<T> {
  try {
    return { answer: answers[topic](question) };
  } catch (thrown) {
    return { failure: failureOf(thrown) };
  }
}
