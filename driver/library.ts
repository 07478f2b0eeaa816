/** Takes library procedures through the front end, each only when it is first asked for. */
import { createContext, defaultSettings, type LoadLibrary } from '../passes/framework/context.ts';
import type { Stage } from '../passes/framework/pass.ts';
import { type Profile, profiles } from '../passes/framework/profile.ts';
import { libraryPrefix } from '../passes/library/names.ts';
import { runtimeFiles } from '../runtime/embedded.ts';
import { builtInFile, libraryFinder } from './files.ts';
import { frontSteps } from './plan.ts';
import { firstStage, runPasses } from './run-passes.ts';

/** `print integer` is in library/print-integer.cor. */
const paths = new Map(
  [...runtimeFiles.keys()]
    .filter((path) => path.endsWith('.cor'))
    .map((path) => [path.replace(/^library\/|-|\.cor$/g, ''), path]),
);

/** No pass changes a tree, so one copy can serve every compilation. */
const resolved = new Map<string, Stage>();

function resolve(name: string, strings: Profile['strings']): Stage | undefined {
  const file = builtInFile(paths.get(name) ?? '');
  if (!file) return undefined;
  const plain = createContext(
    { ...defaultSettings, profile: profiles.xgc, linking: 'object', commonPrefix: libraryPrefix },
    libraryFinder(strings),
  );
  // Each file numbers its names from 1, so they also carry the name of the file's procedure.
  const fresh = (hint: string): string => plain.fresh(hint).replace('.', `.${name}`);
  return runPasses(frontSteps, firstStage([file]), { context: { ...plain, fresh } });
}

/** `definedElsewhere` holds the names that the program's objects define, which win. */
export function libraryLoader(
  { strings }: Profile,
  definedElsewhere: ReadonlySet<string> = new Set(),
): LoadLibrary {
  return (name) => {
    if (definedElsewhere.has(name)) return undefined;
    const key = `${strings} ${name}`;
    const stage = resolved.get(key) ?? resolve(name, strings);
    if (stage) resolved.set(key, stage);
    return stage;
  };
}
