/** The traversal that every pass shares. A subtree in which nothing changes is kept as it is. */
import type { Cases, Tools } from './cases.ts';
import type { Form, Language, Node } from './language.ts';
import { maker } from './make.ts';
import { nowhere } from './span.ts';
import { childrenLeadingTo } from './walk.ts';

type Result = Node | readonly Node[];
type Handler = (node: Node, tools: unknown, descend?: () => Node) => Result;
type Fields = Record<string, Result | undefined>;

/** What to do at one form: the pass's case for it, and the fields that may lead to other cases. */
interface Plan {
  readonly handler?: Handler | { down: Handler };
  readonly fields: readonly string[];
}

const isList = Array.isArray as (result: Result) => result is readonly Node[];
const leaveAlone: Plan = { handler: undefined, fields: [] };

/** Prepares to rewrite nodes by `cases`. The result's `go` does the rewriting. */
export function rewriter<From extends Language<Form>, To extends Language<Form>>(
  from: From,
  to: To,
  cases: Cases<From, To>,
  fresh: (hint: string) => string,
): Tools<From, To> {
  const handlers = cases as Record<string, Plan['handler']>;
  const plans = new Map<string, Plan>();
  for (const [kind, fields] of childrenLeadingTo(from, Object.keys(handlers))) {
    plans.set(kind, { handler: handlers[kind], fields });
  }
  let span = nowhere;

  // Written inside `rewrite`, this closure would cost an allocation at every node.
  const descentInto = (node: Node, fields: Plan['fields']) => (): Node =>
    rewriteChildren(node, fields);

  function rewrite(node: Node): Result {
    const { handler, fields } = plans.get(node.kind) ?? leaveAlone;
    if (!handler) return rewriteChildren(node, fields);
    const outer = span;
    span = node.span;
    const result =
      typeof handler === 'function'
        ? handler(rewriteChildren(node, fields), tools)
        : handler.down(node, tools, descentInto(node, fields));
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
      if (result === nodes[i] && !changed) continue;
      changed ??= nodes.slice(0, i);
      if (isList(result)) for (const node of result) changed.push(node);
      else changed.push(result);
    }
    return changed ?? nodes;
  }

  function rewriteChildren(node: Node, fields: Plan['fields']): Node {
    let changed: Fields | undefined;
    for (let i = 0; i < fields.length; i++) {
      const child = (node as unknown as Fields)[fields[i]];
      const result = child && (isList(child) ? rewriteList(child) : rewriteOne(child));
      if (result === child) continue;
      changed ??= { ...(node as unknown as Fields) };
      changed[fields[i]] = result;
    }
    return (changed as Node | undefined) ?? node;
  }

  const go = Object.fromEntries([...from.forms.values()].map(({ sort }) => [sort, rewriteOne]));
  const tools = { make: maker(to, () => span), fresh, go };
  return tools as unknown as Tools<From, To>;
}
