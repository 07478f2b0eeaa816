/** Writes the instructions that evaluate an expression, and the branches that test a condition. */
import type { Kind, Sort } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import type { Operand, Temporary } from '../languages/flow.ts';
import type { Closed } from '../languages/procedure-steps.ts';
import { routines } from '../languages/routines.ts';
import { staticAddress } from './flow-data.ts';
import { obey } from './flow-statements.ts';
import {
  type Building,
  copy,
  displaced,
  isInMemory,
  load,
  temporariesOf,
  type Words,
} from './flow-words.ts';
import type { Point } from './graph.ts';

type L = typeof Closed;
type Expression = Sort<L, 'expression'>;

/**
 * Evaluates from left to right. Reading a variable needs no instruction, since it is its own
 * operand. But should a later expression then assign to it, we go back and copy it in time.
 */
export function evaluateAll(nodes: readonly Expression[], building: Building): Words[] {
  const values: Words[] = [];
  const points: Point[] = [];
  for (const node of nodes) {
    values.push(evaluate(node, building));
    points.push(building.graph.here());
  }
  // From the last, so that adding a copy does not move the points that are still to come.
  for (let i = nodes.length - 2; i >= 0; i--) {
    if (!building.graph.hasAssignedSince(points[i])) continue;
    values[i] = values[i].map((word) => asItWas(word, points[i], nodes[i].span, building));
  }
  return values;
}

function asItWas(from: Operand, point: Point, span: Span, { graph, fresh }: Building): Operand {
  if (!graph.hasAssignedSince(point, from)) return from;
  const to = fresh('t');
  point.instructions.splice(point.index, 0, { kind: 'Copy', span, to, from });
  return to;
}

function evaluateSides(node: Kind<L, 'Binary' | 'Test'>, building: Building): [Operand, Operand] {
  const values = evaluateAll([node.left, node.right], building);
  return [values[0][0], values[1][0]];
}

/** Leaves the value in the variable `name`, and gives that variable's temporaries. */
export function evaluateInto(name: string, node: Expression, building: Building): Temporary[] {
  const words = evaluate(node, building, name);
  const targets = temporariesOf(name, 32 * words.length);
  copy(targets, words, node.span, building);
  return targets;
}

function choose(node: Kind<L, 'Conditional'>, name: string, building: Building): Words {
  const { graph, fresh } = building;
  const { span } = node;
  const [yes, no, after] = [fresh('then'), fresh('else'), fresh('end')];
  branch(node.condition, yes, no, building);
  graph.start(yes, span);
  evaluateInto(name, node.consequence, building);
  graph.end({ kind: 'Jump', span, target: after });
  graph.start(no, span);
  const targets = evaluateInto(name, node.alternative, building);
  graph.start(after, span);
  return targets;
}

function call(
  node: Kind<L, 'Call' | 'CallAt'>,
  into: string | undefined,
  building: Building,
): Words {
  const { span, result } = node;
  const address: Expression =
    node.kind === 'Call' ? { kind: 'ProcedureAddress', span, name: node.name } : node.address;
  const values = node.actuals.map(({ value }) => value);
  const [callee, ...operands] = evaluateAll([address, ...values], building).flat();
  const results = result ? temporariesOf(into ?? building.fresh('t'), result.bits) : [];
  building.graph.emit({ kind: 'Call', span, results, callee, operands });
  return results;
}

/** If the last instruction is free to choose where its result goes, it chooses `into`. */
export function evaluate(node: Expression, building: Building, into?: string): Words {
  const { graph, data, fresh } = building;
  const { span } = node;
  switch (node.kind) {
    case 'Word':
      return [node.value];
    case 'Text':
      return [data.addressOfText(node)];
    case 'AddressOf':
      return [data.addressOf(node.name)];
    case 'ProcedureAddress':
      return [staticAddress(node.name)];
    case 'Read': {
      const { reference } = node;
      if (!isInMemory(reference)) return temporariesOf(reference.name, reference.type.bits);
      const [address] = evaluate(reference.address, building);
      const targets = temporariesOf(into ?? fresh('t'), reference.type.bits);
      load(targets, address, reference, building);
      return targets;
    }
    case 'Binary': {
      const [left, right] = evaluateSides(node, building);
      const known = node.operator === 'add' ? displaced(left, right) : undefined;
      if (known !== undefined) return [known];
      const to = into ?? fresh('t');
      graph.emit({ kind: 'Binary', span, to, operator: node.operator, left, right });
      return [to];
    }
    case 'Unary': {
      const [operand] = evaluate(node.operand, building);
      const to = into ?? fresh('t');
      graph.emit({ kind: 'Unary', span, to, operator: node.operator, operand });
      return [to];
    }
    case 'Routine': {
      const operands = evaluateAll(node.operands, building).flat();
      const results = temporariesOf(into ?? fresh('t'), routines[node.name].result);
      graph.emit({ kind: 'Routine', span, results, name: node.name, operands });
      return results;
    }
    case 'Join':
      return evaluateAll([node.high, node.low], building).flat();
    case 'Half':
      return [evaluate(node.operand, building)[node.half === 'high' ? 0 : 1]];
    case 'After':
      obey(node.effect, building);
      return evaluate(node.value, building, into);
    case 'Conditional':
      return choose(node, into ?? fresh('t'), building);
    case 'Call':
    case 'CallAt':
      return call(node, into, building);
  }
}

/** Ends the block. The right side of an AND or OR gets a block that is reached only if needed. */
export function branch(
  node: Sort<L, 'condition'>,
  yes: string,
  no: string,
  building: Building,
): void {
  const { graph, fresh } = building;
  const { span } = node;
  if (node.kind === 'Test') {
    const [left, right] = evaluateSides(node, building);
    graph.end({ kind: 'Branch', span, test: node.test, bytes: 4, left, right, yes, no });
    return;
  }
  const rest = fresh(node.kind.toLowerCase());
  if (node.kind === 'And') branch(node.left, rest, no, building);
  else branch(node.left, yes, rest, building);
  graph.start(rest, span);
  branch(node.right, yes, no, building);
}
