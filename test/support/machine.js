// Takes a small flow graph through the back end, so that a test can look at one pass's work.
import { planOf } from '../../driver/plan.ts';
import { printStage } from '../../driver/print.ts';
import { linesToText } from '../../passes/framework/line.ts';
import { runOnFlow } from './flow.js';
import { assertSame } from './text.js';

/** `body` is the blocks of `procedure f(a, b, p)`, unless it has headings of its own. */
function dumpsUpTo(name, body, settings) {
  const all = planOf({}).map(({ pass }) => pass);
  const names = all.map((pass) => pass.name);
  const passes = all.slice(names.indexOf('multiply-by-constants'), names.indexOf(name) + 1);
  const text = body.includes('procedure')
    ? body
    : `procedure f(a.1, b.1, p.1) -> 1\nentry:\n${body}`;
  const dump = (some) =>
    linesToText(printStage({ language: some.at(-1).to, program: runOnFlow(some, text, settings) }));
  return [passes.length > 1 ? dump(passes.slice(0, -1)) : undefined, dump(passes)];
}

export function assertGives(name, body, expected, settings) {
  assertSame(dumpsUpTo(name, body, settings)[1], expected);
}

export function assertLeaves(name, body, settings) {
  const [before, after] = dumpsUpTo(name, body, settings);
  assertSame(after, before);
}

export const machineDump = (name, body, settings) => dumpsUpTo(name, body, settings)[1];
