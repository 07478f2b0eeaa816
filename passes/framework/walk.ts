/** Looks through a program without changing it. */
import type { Form, FormsOf, Kind, KindOf, Language, Node, NodeOf } from './language.ts';

type Children = ReadonlyMap<string, readonly string[]>;
const known = new WeakMap<Language, Map<string, Children>>();

function findChildren(language: Language, kinds: readonly string[]): Children {
  const forms = [...language.forms.values()];
  const sorts = new Set(forms.filter((form) => kinds.includes(form.kind)).map(({ sort }) => sort));
  for (const sort of sorts) {
    for (const form of forms) {
      if (form.children.some((child) => child.sort === sort)) sorts.add(form.sort);
    }
  }
  const useful = (form: Form): string[] =>
    form.children.filter((child) => sorts.has(child.sort)).map((child) => child.name);
  return new Map(forms.map((form) => [form.kind, useful(form)]));
}

/** For each form, the fields under which the grammar lets one of `kinds` appear. */
export function childrenLeadingTo(language: Language, kinds: readonly string[]): Children {
  const answers = known.get(language) ?? new Map<string, Children>();
  const key = kinds.join();
  const children = answers.get(key) ?? findChildren(language, kinds);
  known.set(language, answers.set(key, children));
  return children;
}

/** A visitor sees a node before its children, which are visited only if it calls `descend`. */
export type Visitors<L> = {
  readonly [F in FormsOf<L> as F['kind']]?: (
    node: NodeOf<FormsOf<L>, F>,
    descend: () => void,
  ) => void;
};

export function walk<L extends Language<Form>>(
  language: L,
  root: Node,
  visitors: NoInfer<Visitors<L>>,
): void {
  type Visitor = (node: Node, descend: () => void) => void;
  const byKind = new Map(Object.entries(visitors as unknown as Record<string, Visitor>));
  const childrenOf = childrenLeadingTo(language, [...byKind.keys()]);

  const descentInto = (node: Node) => (): void => visitChildren(node);

  function visit(node: Node): void {
    const visitor = byKind.get(node.kind);
    if (visitor) visitor(node, descentInto(node));
    else visitChildren(node);
  }

  function visitChildren(node: Node): void {
    const names = childrenOf.get(node.kind) ?? [];
    for (let i = 0; i < names.length; i++) {
      const child = (node as unknown as Record<string, Node | Node[] | undefined>)[names[i]];
      if (Array.isArray(child)) for (let j = 0; j < child.length; j++) visit(child[j]);
      else if (child) visit(child);
    }
  }

  visit(root);
}

/** Every node of the given forms under `root`, parents first and otherwise in program order. */
export function collect<L extends Language<Form>, K extends KindOf<L>>(
  language: L,
  root: Node,
  ...kinds: K[]
): Kind<L, K>[] {
  const found: Node[] = [];
  const keep = (node: Node, descend: () => void): void => {
    found.push(node);
    descend();
  };
  walk(language, root, Object.fromEntries(kinds.map((kind) => [kind, keep])) as never);
  return found as Kind<L, K>[];
}

/** A table with one function for each form of the union `N`. */
export type Table<N extends Node, Extra, Result> = {
  readonly [K in N['kind']]: (node: Extract<N, { kind: K }>, extra: Extra) => Result;
};

/** Calls the table's function for a node. Unlike a `switch`, a table can be built from parts. */
export function dispatch<N extends Node, Extra, Result>(
  table: Table<N, Extra, Result>,
  node: N,
  extra: Extra,
): Result {
  const entry = (table as unknown as Record<string, (node: N, extra: Extra) => Result>)[node.kind];
  return entry(node, extra);
}
