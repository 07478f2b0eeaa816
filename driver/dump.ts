/** Shows what passes made. */
import { type Line, linesToText } from '../passes/framework/line.ts';
import type { Stage } from '../passes/framework/pass.ts';
import { toDot } from './dot.ts';
import type { Sources } from './options.ts';
import { allSteps, planOf, stepNamed, upTo } from './plan.ts';
import { printStage } from './print.ts';
import { showChanges } from './text-diff.ts';
import { type Request, sourceStage, translate } from './translate.ts';

export interface DumpStyle {
  /** Shows only what each pass changed. */
  readonly changesOnly?: boolean;
  /** Shows the library's procedures too. */
  readonly withLibrary?: boolean;
  /** `dot` draws a graph, for Graphviz. */
  readonly format?: 'text' | 'dot';
}

const texts = (lines: readonly Line[]): string[] => lines.map((line) => line.text);

export function showPassChanges(before: Stage, after: Stage, withLibrary = false): string {
  const [old, changed] = [before, after].map((stage) => texts(printStage(stage, withLibrary)));
  return showChanges(old, changed) || '(no change)\n';
}

/**
 * The output of each of the passes that `which` names: one name, a comma list, or `all`. For a
 * pass that does not run at this level, it is the program as that pass would have found it.
 */
export function dump(sources: Sources, which: string, request: Request & DumpStyle = {}): string {
  const plan = planOf(request);
  const asked = which === 'all' ? plan : which.split(',').map((name) => stepNamed(name.trim()));
  const labels = allSteps.map(({ label }) => label).filter((l) => asked.some((s) => s.label === l));
  const sections: string[] = [];
  const show = (label: string, before: Stage, after: Stage): void => {
    if (request.format === 'dot') {
      sections.push(toDot(after, request.withLibrary));
      return;
    }
    const text = request.changesOnly
      ? showPassChanges(before, after, request.withLibrary)
      : linesToText(printStage(after, request.withLibrary));
    sections.push(labels.length > 1 ? `=== after ${label} ===\n${text}` : text);
  };

  const lastToRun = new Map(labels.map((label) => [label, upTo(plan, label).at(-1)?.label]));
  let previous = sourceStage(sources);
  translate(sources, {
    ...request,
    until: labels.at(-1),
    observe(step, stage, milliseconds) {
      request.observe?.(step, stage, milliseconds);
      for (const label of labels.filter((each) => lastToRun.get(each) === step.label)) {
        show(label, label === step.label ? previous : stage, stage);
      }
      previous = stage;
    },
  });
  return sections.join('\n');
}
