/** The traversal that every pass shares. A subtree in which nothing changes is kept as it is. */
import type { Cases, Tools } from './cases.ts';
import type { Form, Language, Node } from './language.ts';
import { maker } from './make.ts';
import { nowhere } from './span.ts';
import { childrenLeadingTo } from './walk.ts';

type Result = Node | readonly Node[];
type Handler = (node: Node, tools: unknown, descend?: () => Node) => Result;
type Fields = Record<string, Result | undefined>;

const isList = (result: Result): result is readonly Node[] => Array.isArray(result);

/** Prepares to rewrite nodes by `cases`. The result's `go` does the rewriting. */
export function rewriter<From extends Language<Form>, To extends Language<Form>>(
  from: From,
  to: To,
  cases: Cases<From, To>,
  fresh: (hint: string) => string,
): Tools<From, To> {
  const handlers = new Map(Object.entries(cases as Record<string, Handler | { down: Handler }>));
  const childrenOf = childrenLeadingTo(from, [...handlers.keys()]);
  let span = nowhere;

  function rewrite(node: Node): Result {
    const handler = handlers.get(node.kind);
    if (!handler) return rewriteChildren(node);
    const outer = span;
    span = node.span;
    const result =
      typeof handler === 'function'
        ? handler(rewriteChildren(node), tools)
        : handler.down(node, tools, () => rewriteChildren(node));
    span = outer;
    return result;
  }

  function rewriteOne(node: Node): Node {
    const result = rewrite(node);
    if (!isList(result)) return result;
    if (result.length === 1) return result[0];
    throw new Error(`a ${node.kind} outside a list was replaced by ${result.length} nodes`);
  }

  function rewriteList(nodes: readonly Node[]): readonly Node[] {
    let changed: Node[] | undefined;
    for (let i = 0; i < nodes.length; i++) {
      const result = rewrite(nodes[i]);
      if (result !== nodes[i]) changed ??= nodes.slice(0, i);
      if (isList(result)) for (const node of result) changed?.push(node);
      else changed?.push(result);
    }
    return changed ?? nodes;
  }

  function rewriteChildren(node: Node): Node {
    let changed: Fields | undefined;
    for (const name of childrenOf.get(node.kind) ?? []) {
      const child = (node as unknown as Fields)[name];
      const result = child && (isList(child) ? rewriteList(child) : rewriteOne(child));
      if (result === child) continue;
      changed ??= { ...(node as unknown as Fields) };
      changed[name] = result;
    }
    return (changed as Node | undefined) ?? node;
  }

  const go = Object.fromEntries([...from.forms.values()].map(({ sort }) => [sort, rewriteOne]));
  const tools = { make: maker(to, () => span), fresh, go };
  return tools as unknown as Tools<From, To>;
}
