/** The whole compiler, in order. */
import { checkAnswers } from '../passes/checks/check-answers.ts';
import { checkRecursion } from '../passes/checks/check-recursion.ts';
import { warnOfDialect } from '../passes/checks/warn-of-dialect.ts';
import { warnOfEndlessLoops } from '../passes/checks/warn-of-endless-loops.ts';
import { expressionPasses } from '../passes/expression-passes.ts';
import type { AnyPass } from '../passes/framework/pass.ts';
import { bindLibrary } from '../passes/library/bind-library.ts';
import { linkLibrary } from '../passes/library/link-library.ts';
import { specialisePrint } from '../passes/library/specialise-print.ts';
import { procedurePasses } from '../passes/procedure-passes.ts';
import { resolveScopes } from '../passes/scopes/resolve-scopes.ts';
import { checkExtensions } from '../passes/syntax/check-extensions.ts';
import { parse } from '../passes/syntax/parse.ts';
import { detectKeywords } from '../passes/text/detect-keywords.ts';
import { expandMacros } from '../passes/text/expand-macros.ts';
import { includeFiles } from '../passes/text/include-files.ts';
import { scan } from '../passes/text/scan.ts';
import { stripComments } from '../passes/text/strip-comments.ts';

/** A pass that always runs, or one that runs only from an optimisation level up. */
export type Entry = AnyPass | { readonly pass: AnyPass; readonly level: 1 | 2 };

/** From text to the tree that the oracle walks. Every error in a program is found here. */
export const frontEnd: readonly AnyPass[] = [
  detectKeywords,
  stripComments,
  scan,
  includeFiles,
  expandMacros,
  parse,
  checkExtensions,
  resolveScopes,
  checkAnswers,
  checkRecursion,
  warnOfEndlessLoops,
  warnOfDialect,
];

export const pipeline: readonly Entry[] = [
  ...frontEnd,
  bindLibrary,
  specialisePrint,
  linkLibrary,
  ...expressionPasses,
  ...procedurePasses,
];
