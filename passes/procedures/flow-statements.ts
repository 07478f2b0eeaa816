/** Writes the blocks and instructions that obey a statement. */
import type { Kind, Sort } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import type { Closed } from '../languages/procedure-steps.ts';
import { mustBeInMemory } from './code-operands.ts';
import { branch, evaluate, evaluateAll, evaluateInto } from './flow-expressions.ts';
import { type Building, copy, isInMemory, store, temporariesOf } from './flow-words.ts';

type L = typeof Closed;
type Statement = Sort<L, 'statement'>;
type Expression = Sort<L, 'expression'>;

function assign({ target, value }: Kind<L, 'Assign'>, building: Building): void {
  if (isInMemory(target)) {
    const [[address], words] = evaluateAll([target.address, value], building);
    store(words, address, target, building);
  } else {
    for (const each of evaluateInto(target.name, value, building))
      building.graph.noteAssignment(each);
  }
}

/**
 * Lets `choose` end the block, given a label for each arm, and then writes the arms. One that is
 * absent or only a GOTO needs no block. Those that run off their end meet again after the last.
 */
function alternatives(
  arms: readonly (Statement | undefined)[],
  choose: (labels: string[]) => void,
  span: Span,
  building: Building,
): void {
  const { graph, fresh } = building;
  const after = fresh('end');
  const labels = arms.map((arm, i) => {
    if (arm?.kind === 'Goto') return arm.destination.name;
    return arm ? fresh(arms.length > 2 ? 'case' : ['then', 'else'][i]) : after;
  });
  choose(labels);
  arms.forEach((arm, i) => {
    if (!arm || arm.kind === 'Goto') return;
    graph.start(labels[i], span);
    obey(arm, building);
    graph.end({ kind: 'Jump', span, target: after });
  });
  graph.start(after, span);
}

/** Follows the rule in `code-operands.ts`. The outputs' addresses are found before the inputs. */
function code({ text, outputs, inputs, span }: Kind<L, 'Code'>, building: Building): void {
  const inMemory = text.operands.map(mustBeInMemory);
  const addressOf = (place: Sort<L, 'reference'>): Expression =>
    isInMemory(place) ? place.address : { kind: 'Word', span, value: 0 };
  const passed = inputs.map((input, i) =>
    inMemory[outputs.length + i] && input.kind === 'Read' ? addressOf(input.reference) : input,
  );
  const values = evaluateAll([...outputs.map(addressOf), ...passed], building);
  const operands = values.filter((_, i) => inMemory[i] || i >= outputs.length).flat();
  const results = outputs.map(({ type }, i) =>
    inMemory[i] ? [] : temporariesOf(building.fresh('t'), type.bits),
  );
  building.graph.emit({ kind: 'Assembly', span, results: results.flat(), text, operands });
  // Memory comes first, as the address of one output may be a variable that is another.
  outputs.forEach((place, i) => {
    if (!inMemory[i] && isInMemory(place)) store(results[i], values[i][0], place, building);
  });
  outputs.forEach((place, i) => {
    if (!isInMemory(place))
      copy(temporariesOf(place.name, place.type.bits), results[i], span, building);
  });
}

export function obey(node: Statement, building: Building): void {
  const { graph } = building;
  const { span } = node;
  switch (node.kind) {
    case 'Block':
    case 'Sequence':
      for (const statement of node.body) obey(statement, building);
      break;
    case 'Label':
      graph.start(node.name, span);
      break;
    case 'Assign':
      assign(node, building);
      break;
    case 'Perform':
      evaluate(node.call, building);
      break;
    case 'Code':
      code(node, building);
      break;
    case 'If': {
      const test = ([yes, no]: string[]): void => branch(node.condition, yes, no, building);
      alternatives([node.consequence, node.alternative], test, span, building);
      break;
    }
    case 'Case': {
      const [index] = evaluate(node.index, building);
      const jump = (targets: string[]): void => graph.end({ kind: 'Case', span, index, targets });
      alternatives(node.arms, jump, span, building);
      break;
    }
    case 'Goto':
      graph.end({ kind: 'Jump', span, target: node.destination.name });
      break;
    case 'Answer':
      graph.end({ kind: 'Return', span, values: evaluate(node.value, building) });
      break;
    case 'Return':
      graph.end({ kind: 'Return', span, values: [0, 0].slice(0, building.results) });
      break;
    case 'Fail':
      graph.end({ kind: 'Fail', span, failure: node.failure });
      break;
  }
}
