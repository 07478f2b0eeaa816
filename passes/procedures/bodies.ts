/** The procedures and segments of a program, once `merge-blocks` has left one Block in each. */
import type { Settings } from '../framework/context.ts';
import type { Node } from '../framework/language.ts';
import { type Visitors, walk } from '../framework/walk.ts';
import type { Tree, TreeLanguage, TreeNode } from '../languages/trees.ts';
import { libraryPrefix } from '../library/names.ts';

export interface Body {
  readonly name: string;
  readonly owner: TreeNode<'Procedure' | 'Segment'>;
  readonly block: TreeNode<'Block'>;
  /** The body in which it is declared. */
  readonly parent: Body | undefined;
}

const isBlock = <S extends Node>(node: S): node is Extract<S, { kind: 'Block' }> =>
  node.kind === 'Block';

export function blockOf<S extends Node>(owner: {
  readonly body: S;
}): Extract<S, { kind: 'Block' }> {
  if (isBlock(owner.body)) return owner.body;
  throw new Error('the body of a procedure or segment must be a Block');
}

/** Every body, each before those that are declared in it. */
export function bodiesOf(program: Tree<'program'>): Body[] {
  const bodies: Body[] = [];
  function add(owner: Tree<'declaration' | 'segment'>, parent: Body | undefined): void {
    if (owner.kind !== 'Procedure' && owner.kind !== 'Segment') return;
    const body = { name: owner.name, owner, block: blockOf(owner), parent };
    bodies.push(body);
    for (const declaration of body.block.declarations) add(declaration, body);
  }
  for (const owner of [...program.globals, ...program.segments]) add(owner, undefined);
  return bodies;
}

/** Every declaration, at any depth. Those of a body come after those of the bodies around it. */
export const declarationsOf = (program: Tree<'program'>): Tree<'declaration'>[] => [
  ...program.globals,
  ...bodiesOf(program).flatMap(({ block }) => block.declarations),
];

export const formalsOf = ({ owner }: Body): readonly Tree<'formal'>[] =>
  owner.kind === 'Procedure' ? owner.formals : [];

/** The names of all the program's formals that have one of these forms. */
export function formalNames(
  program: Tree<'program'>,
  ...kinds: Tree<'formal'>['kind'][]
): Set<string> {
  const formals = bodiesOf(program).flatMap(formalsOf);
  return new Set(formals.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name));
}

/** Visits a body's own statements, and not the procedures that are declared in it. */
export function walkBody(
  language: TreeLanguage,
  { block }: Body,
  visitors: Visitors<TreeLanguage>,
): void {
  const statements: Tree<'statement'> = { kind: 'Sequence', span: block.span, body: block.body };
  walk(language, statements, visitors);
}

/** The labels that are set in a block's own statements. */
export function labelsOf(block: TreeNode<'Block'>): TreeNode<'Label'>[] {
  const labels: TreeNode<'Label'>[] = [];
  function search(node: Tree<'statement'> | undefined): void {
    if (node?.kind === 'Label') labels.push(node);
    else if (node?.kind === 'Sequence') for (const statement of node.body) search(statement);
    else if (node?.kind === 'If') {
      search(node.consequence);
      search(node.alternative);
    }
  }
  block.body.forEach(search);
  return labels;
}

/** Whether other objects may use a procedure, label or switch. Each has its own library. */
export const isExported = (
  { name, common }: { readonly name: string; readonly common: boolean },
  { linking }: Settings,
): boolean => common && linking !== 'whole' && !name.startsWith(libraryPrefix);

/** A value that a pass holds for the body that it is in, and gets back after an inner one. */
export class Scoped<T> {
  constructor(public value: T) {}

  during<Result>(value: T, work: () => Result): Result {
    const outer = this.value;
    this.value = value;
    const result = work();
    this.value = outer;
    return result;
  }
}
