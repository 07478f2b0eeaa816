// Short ways for tests to use the compiler. `options` are those of driver/options.ts, and
// `files` among them is an object of further files, by name, for INCLUDE and LIBRARY to find.
import { dump } from '../../driver/dump.ts';
import { CompileError } from '../../driver/errors.ts';
import { allSteps, frontSteps } from '../../driver/plan.ts';
import { translate } from '../../driver/translate.ts';
import { formatDiagnostic } from '../../passes/framework/diagnostic.ts';

export const withFiles = ({ files = {}, ...options } = {}) => ({
  verify: true,
  readFile: (path) => files[path],
  ...options,
});

/** The dump of a pass's output, with every pass up to it verified. */
export function dumpAfter(pass, source, options) {
  return dump(source, pass, withFiles(options));
}

/** The front end's errors and warnings, each as the command line shows it. */
export function diagnose(source, options) {
  try {
    const request = { until: frontSteps.at(-1).label, ...withFiles(options) };
    return translate(source, request).warnings.map(formatDiagnostic);
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown;
    return thrown.diagnostics.map(formatDiagnostic);
  }
}

/** The names of the passes from one to another, both included. */
export function passesFrom(first, last) {
  const labels = allSteps.map(({ label }) => label);
  return labels.slice(labels.indexOf(first), labels.indexOf(last) + 1);
}
