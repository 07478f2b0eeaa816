/** Tells the reducer whether a smaller program still shows the same fault. */
import type { Stage } from '../passes/framework/pass.ts';
import { type DiffOptions, diff } from './diff.ts';
import { CompileError, CompilerBug } from './errors.ts';
import type { Sources } from './options.ts';
import { allSteps } from './plan.ts';
import { Reference } from './reference.ts';
import { translate } from './translate.ts';

/** Most candidates are well at the pass in question, and that is quicker to find than a verdict. */
function isWellAfter(pass: string, sources: Sources, options: DiffOptions): boolean {
  const reference = new Reference(sources, options);
  if (reference.excuse) return true;
  let stage: Stage;
  try {
    ({ stage } = translate(sources, { ...options, until: pass }));
  } catch (thrown) {
    if (thrown instanceof CompileError || thrown instanceof CompilerBug) return false;
    throw thrown;
  }
  return reference.judge(stage, pass) === undefined;
}

const nameIn = (label: string): string => label.replace(/:.*/, '');

/** Whether the program is valid, defined, and goes wrong first in some run of this pass. */
export function failsIn(pass: string, sources: Sources, options: DiffOptions): boolean {
  try {
    const runs = allSteps.filter(({ label }) => nameIn(label) === nameIn(pass));
    if (runs.length === 1 && isWellAfter(pass, sources, options)) return false;
    const verdict = diff(sources, options);
    return verdict.kind === 'disagree' && nameIn(verdict.pass) === nameIn(pass);
  } catch (thrown) {
    if (thrown instanceof CompileError) return false;
    throw thrown;
  }
}
