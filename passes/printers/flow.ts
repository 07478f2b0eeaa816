/** Prints flow graphs as three-address code. */
import { phisOf } from '../analysis/operands.ts';
import type { Sort } from '../framework/language.ts';
import type { Line } from '../framework/line.ts';
import type {
  Block,
  Exit,
  Flow,
  FlowProgram,
  Instruction,
  Operand,
  Procedure,
} from '../languages/flow.ts';
import type { Phi } from '../languages/ssa.ts';
import { showChunk } from './literals.ts';
import { operatorSigns } from './operators.ts';

/** `@name` is a static address and `^name` an address in the frame. */
function showOperand(operand: Operand): string {
  if (typeof operand !== 'object') return `${operand}`;
  const { space, name, offset } = operand;
  return `${space === 'static' ? '@' : '^'}${name}${offset > 0 ? '+' : ''}${offset || ''}`;
}

const showAll = (operands: readonly Operand[]): string => operands.map(showOperand).join(', ');
const assigned = (results: readonly string[]): string =>
  results.length > 0 ? `${results.join(', ')} = ` : '';
const sized = (bytes: number): string => (bytes === 4 ? '' : `.${bytes * 8}`);
const marked = (node: { readonly volatile: boolean }): string => (node.volatile ? ' volatile' : '');

function showInstruction(node: Instruction): string {
  switch (node.kind) {
    case 'Copy':
      return `${node.to} = ${showOperand(node.from)}`;
    case 'Binary': {
      const [left, right] = [node.left, node.right].map(showOperand);
      return `${node.to} = ${left} ${operatorSigns[node.operator]} ${right}`;
    }
    case 'Unary':
      return `${node.to} = ${node.operator} ${showOperand(node.operand)}`;
    case 'Load': {
      const size = `${sized(node.bytes)}${node.bytes < 4 && !node.signed ? 'u' : ''}`;
      return `${node.to} = load${size} [${showOperand(node.address)}]${marked(node)}`;
    }
    case 'Store': {
      const [address, value] = [node.address, node.value].map(showOperand);
      return `store${sized(node.bytes)} [${address}], ${value}${marked(node)}`;
    }
    case 'Call':
      return `${assigned(node.results)}call ${showOperand(node.callee)}(${showAll(node.operands)})`;
    case 'Routine':
      return `${assigned(node.results)}routine ${node.name}(${showAll(node.operands)})`;
    case 'Assembly': {
      const template = JSON.stringify(node.text.template);
      return `${assigned(node.results)}code ${template}(${showAll(node.operands)})`;
    }
  }
}

function showExit(node: Exit): string {
  switch (node.kind) {
    case 'Jump':
      return `goto ${node.target}`;
    case 'Branch': {
      const test = `${showOperand(node.left)} ${node.test} ${showOperand(node.right)}`;
      return `if${sized(node.bytes)} ${test} goto ${node.yes} else ${node.no}`;
    }
    case 'Case':
      return `case ${showOperand(node.index)} of ${node.targets.join(', ')}`;
    case 'Return':
      return `return ${showAll(node.values)}`.trimEnd();
    case 'Fail':
      return `fail ${node.failure}`;
  }
}

/** Data is the same in the flow graphs as in the 68000 languages. */
export function printDatum(datum: Sort<typeof Flow, 'datum'>): Line {
  const { name, size, span } = datum;
  if (datum.kind === 'Absolute') {
    return { text: `absolute ${name}[${size}] at ${datum.address}`, span };
  }
  const contents = [
    ...datum.initial.map(showChunk),
    ...datum.pointers.map(({ offset, to }) => `+${offset}: ${showOperand(to)}`),
  ].join(', ');
  const shared = datum.shared.map((label) => `${label.name}+${label.offset}`).join(', ');
  const text = `static ${name}[${size}]${shared && ` shared ${shared}`}`;
  return { text: `${text}${contents && ` = { ${contents} }`}`, span };
}

function printPhi({ to, inputs, span }: Phi): Line {
  const choices = inputs.map(({ from, value }) => `${from}: ${showOperand(value)}`);
  return { text: `  ${to} = phi(${choices.join(', ')})`, span };
}

function printBlock(block: Block): Line[] {
  const { label, instructions, exit } = block;
  return [
    { text: `${label}:` },
    ...phisOf(block).map(printPhi),
    ...instructions.map((node) => ({ text: `  ${showInstruction(node)}`, span: node.span })),
    { text: `  ${showExit(exit)}`, span: exit.span },
  ];
}

function printProcedure(procedure: Procedure): Line[] {
  const { name, exported, parameters, results, slots, blocks, span } = procedure;
  const heading = `${exported ? 'exported ' : ''}procedure ${name}(${parameters.join(', ')})`;
  return [
    { text: '' },
    { text: results === 0 ? heading : `${heading} -> ${results}`, span },
    ...slots.map((slot) => ({ text: `  slot ${slot.name}[${slot.size}]` })),
    ...blocks.flatMap(printBlock),
  ];
}

export function printFlow({ data, procedures }: FlowProgram): Line[] {
  const lines = [...data.map(printDatum), ...procedures.flatMap(printProcedure)];
  return data.length === 0 ? lines.slice(1) : lines;
}
