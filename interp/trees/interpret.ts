/**
 * Runs a program of any tree language. On the output of `resolve-scopes` it is the oracle: it
 * walks the tree just as the manual describes, and reports what the language leaves undefined.
 */
import type { Language } from '../../passes/framework/language.ts';
import { collect } from '../../passes/framework/walk.ts';
import { convertingLanguages, RangeChecked } from '../../passes/languages/expression-steps.ts';
import { Resolved } from '../../passes/languages/resolved.ts';
import type { Tree, TreeLanguage } from '../../passes/languages/trees.ts';
import { Linux } from '../../runtime/linux.ts';
import { Memory } from '../../runtime/memory.ts';
import type { Outcome } from '../../runtime/system.ts';
import { endingOf } from '../ending.ts';
import { declare, declareLabels, executeBlock, isLabel, routesIn } from './blocks.ts';
import { Handles } from './handles.ts';
import { Layout } from './layout.ts';
import { Stack } from './stack.ts';
import type { Frame, Label, Machine, TreeOptions } from './state.ts';
import { loadStatics } from './statics.ts';

/** Runs the first segment, and then whichever holds each COMMON label that is jumped to. */
function runSegments({ globals, segments, start }: Tree<'program'>, frame: Frame): void {
  const blocks = segments.flatMap(({ body }) => (body.kind === 'Block' ? [body] : []));
  declare(globals, frame);
  for (const block of blocks) {
    declare(block.declarations, frame);
    declareLabels(block, frame);
  }
  let block = blocks.find((_, i) => segments[i].name === start);
  for (let entry: Label | undefined; block; ) {
    let leaving: unknown;
    try {
      leaving = executeBlock(block, frame, entry);
    } catch (thrown) {
      if (!isLabel(thrown)) throw thrown;
      leaving = thrown;
    }
    const label = isLabel(leaving) ? leaving : undefined;
    entry = label;
    block = label && blocks.find((each) => routesIn(each).has(label.name));
  }
}

export function interpretTree(
  language: TreeLanguage,
  program: Tree<'program'>,
  options: TreeOptions,
): Outcome {
  const memory = new Memory();
  const declarations = collect<TreeLanguage, 'Data' | 'Store'>(language, program, 'Data', 'Store');
  const converts = convertingLanguages.some((each: Language) => each === language);
  const machine: Machine = {
    ...options,
    memory,
    linux: new Linux(memory, options.host, 0x2000_0000 + 4096 * (options.padding ?? 0)),
    stack: new Stack(memory),
    layout: new Layout(declarations, memory, options.padding ?? 0),
    reportsUndefined: language === Resolved,
    converts,
    checksRanges: options.checks && converts && language !== RangeChecked,
    handles: new Handles(),
    entered: new Set(),
    steps: 0,
    depth: 0,
  };
  const frame: Frame = { machine, bindings: new Map() };
  let readStatics = (): Map<string, Uint8Array> => new Map();
  const ending = endingOf(() => {
    readStatics = loadStatics(declarations, frame);
    runSegments(program, frame);
  });
  return {
    ending,
    steps: machine.steps,
    get statics() {
      return readStatics();
    },
  };
}
