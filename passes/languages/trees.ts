/** The family of tree languages, which share one printer and one interpreter. */
import type { Kind, KindOf, Sort, SortName } from '../framework/language.ts';
import { Explicit } from './explicit.ts';
import { expressionLanguages } from './expression-steps.ts';
import { procedureLanguages } from './procedure-steps.ts';
import { Resolved } from './resolved.ts';

export const treeLanguages = [
  Resolved,
  ...expressionLanguages,
  Explicit,
  ...procedureLanguages,
] as const;

export type TreeLanguage = (typeof treeLanguages)[number];

/** A node of the given sort, in any tree language. */
export type Tree<S extends SortName<TreeLanguage>> = Sort<TreeLanguage, S>;

/** A node of the given form, in any tree language. */
export type TreeNode<K extends KindOf<TreeLanguage>> = Kind<TreeLanguage, K>;
