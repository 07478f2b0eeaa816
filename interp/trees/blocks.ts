/** Enters blocks, and finds the way to a label inside one. */
import type { Tree, TreeNode } from '../../passes/languages/trees.ts';
import { bindArea } from './layout.ts';
import { type Frame, type Label, undefinedBehaviour } from './state.ts';
import { execute, executeFrom, type Leaving } from './statements.ts';

type Statement = Tree<'statement'>;
type Block = TreeNode<'Block'>;

/** The way from a label out to its block: which part of which statement holds it. */
interface Route {
  readonly within: Statement;
  readonly index: number;
  readonly outer?: Route;
}

function partsOf(node: Statement): readonly (Statement | undefined)[] {
  if (node.kind === 'Sequence') return node.body;
  if (node.kind === 'If') return [node.consequence, node.alternative];
  return node.kind === 'For' ? [node.body] : [];
}

const knownRoutes = new WeakMap<Block, Map<string, Route>>();

export function routesIn(block: Block): Map<string, Route> {
  const known = knownRoutes.get(block);
  if (known) return known;
  const routes = new Map<string, Route>();
  const search = (within: Statement, parts: ReturnType<typeof partsOf>, outer?: Route): void =>
    parts.forEach((part, index) => {
      const route = { within, index, outer };
      if (part?.kind === 'Label') routes.set(part.name, route);
      else if (part) search(part, partsOf(part), route);
    });
  search(block, block.body);
  knownRoutes.set(block, routes);
  return routes;
}

/** Goes on from a label: the rest of the statement that holds it, then the rest of the next out. */
function resume(start: Route, frame: Frame): Leaving {
  for (let route: Route | undefined = start; route; route = route.outer) {
    const { within, index } = route;
    const isList = within.kind === 'Sequence' || within.kind === 'Block';
    const leaving = isList ? executeFrom(within.body, index + 1, frame) : undefined;
    if (leaving) return leaving;
  }
  return undefined;
}

export function declare(declarations: readonly Tree<'declaration'>[], frame: Frame): void {
  const { layout, stack } = frame.machine;
  for (const node of declarations) {
    if (node.kind === 'Procedure') frame.bindings.set(node.name, { is: 'procedure', node, frame });
    if (node.kind === 'Switch') frame.bindings.set(node.name, { is: 'switch', node, frame });
    const area = 'storage' in node && node.storage.kind === 'local' && layout.areas.get(node);
    if (area) bindArea(area, stack.allocate(area.high - area.low + layout.padding), frame);
  }
}

export function declareLabels(block: Block, frame: Frame): void {
  for (const name of routesIn(block).keys()) frame.bindings.set(name, { is: 'label', name, frame });
}

export const isLabel = (thrown: unknown): thrown is Label =>
  typeof thrown === 'object' && thrown !== null && 'is' in thrown && thrown.is === 'label';

/** Runs `run`, and then goes on from each label that it jumps to, for as long as `owns` it. */
function landing(
  run: () => Leaving,
  owns: (label: Label) => Route | undefined,
  frame: Frame,
): Leaving {
  const { stack } = frame.machine;
  const { pointer } = stack;
  for (let next = run; ; stack.pointer = pointer) {
    let leaving: Leaving;
    try {
      leaving = next();
    } catch (thrown) {
      if (!isLabel(thrown)) throw thrown;
      leaving = thrown;
    }
    const route = leaving?.is === 'label' && leaving.frame === frame && owns(leaving);
    if (!route) return leaving;
    next = () => resume(route, frame);
  }
}

const labelsInLoops = new WeakMap<Statement, ReadonlyMap<string, Route>>();

/** Obeys the body of a FOR, in which a jump to one of its own labels does not leave the loop. */
export function executeControlled(body: Statement, frame: Frame): Leaving {
  const routes =
    labelsInLoops.get(body) ??
    routesIn({ kind: 'Block', span: body.span, declarations: [], body: [body] });
  labelsInLoops.set(body, routes);
  if (routes.size === 0) return execute(body, frame);
  return landing(
    () => execute(body, frame),
    ({ name }) => checked(routes.get(name)),
    frame,
  );
}

function checked(route: Route | undefined): Route | undefined {
  for (let part = route; part; part = part.outer) {
    if (part.within.kind === 'For')
      undefinedBehaviour('a GOTO jumps into this FOR', part.within.span);
  }
  return route;
}

/** Obeys a block from its beginning, or from the label `entry`. */
export function executeBlock(block: Block, frame: Frame, entry?: Label): Leaving {
  const { stack } = frame.machine;
  const { pointer } = stack;
  const routes = routesIn(block);
  declare(block.declarations, frame);
  declareLabels(block, frame);
  const run = (): Leaving => entry ?? executeFrom(block.body, 0, frame);
  const leaving =
    routes.size === 0 ? run() : landing(run, ({ name }) => checked(routes.get(name)), frame);
  stack.pointer = pointer;
  return leaving;
}
