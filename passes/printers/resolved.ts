/** How the forms of Resolved are printed. */
import type { Signature } from '../languages/declarations.ts';
import { typeName } from '../languages/numbers.ts';
import type { Tree, TreeNode } from '../languages/trees.ts';
import { showBytes, showItems, showParameterType, showRational, showResult } from './literals.ts';
import type { FlatCases, TallCases, TreePrinter } from './tree-printer.ts';

const named = ({ name }: { readonly name: string }): string => name;
const bracketed = (text: string): string => text && ` (${text})`;
const common = (node: { readonly common: boolean }): string => (node.common ? 'COMMON ' : '');

const specification = (name: string, { result, parameters }: Signature): string =>
  `${showResult(result)}PROCEDURE ${name}` +
  `${bracketed(parameters.map(showParameterType).join(', '))}`;

/** Lowering can put an OR under an AND, which needs brackets that Coral itself does not have. */
const conjunct = (node: Tree<'condition'>, p: TreePrinter): string =>
  node.kind === 'Or' ? `(${p.show(node)})` : p.show(node);

export const resolvedFlat = {
  ValueFormal: ({ name, type }) => `VALUE ${typeName(type)} ${name}`,
  LocationFormal: ({ name, type }) => `LOCATION ${typeName(type)} ${name}`,
  ArrayFormal: ({ name, type }) => `${typeName(type)} ARRAY ${name}`,
  TableFormal: ({ name, shape }) => `TABLE ${name} [${shape.width}, ${shape.length}]`,
  LabelFormal: ({ name }) => `LABEL ${name}`,
  SwitchFormal: ({ name }) => `SWITCH ${name}`,
  ProcedureFormal: ({ name, signature }) => specification(name, signature),
  PairFormal: ({ name, code, byLocation }) =>
    `${byLocation ? 'LOCATION' : 'VALUE'} ${name}:${code}`,

  Single: ({ value }, p) => p.show(value),
  While: ({ value, condition, once }, p) =>
    `${p.show(value)}${once ? ' ONCE' : ''} WHILE ${p.show(condition)}`,
  Step: ({ first, step, limit }, p) =>
    `${p.show(first)} STEP ${p.show(step)} UNTIL ${p.show(limit)}`,

  ToLabel: named,
  ToLabelParameter: named,
  ToSwitch: ({ name, index }, p) => `${name}[${p.show(index)}]`,

  Variable: named,
  Indirect: named,
  PairValue: named,
  Element: ({ name, subscripts }, p) => `${name}[${p.list(subscripts)}]`,
  Field: ({ element, entry }, p) => `${element.name}[${p.show(entry)}]`,
  Anonymous: ({ type, address }, p) =>
    `${typeName(type) === 'INTEGER' ? '' : typeName(type)}[${p.show(address)}]`,
  PartOf: ({ bits, position, whole }, p) => `BITS[${bits}, ${position}] ${p.show(whole)}`,

  Integer: ({ value }) => `${value}`,
  Real: ({ value }) => showRational(value).replace(/^-?\d+$/, '$&.0'),
  String: ({ bytes }) => showBytes(bytes),
  Read: ({ reference }, p) => p.show(reference),
  Location: ({ reference }, p) => `LOCATION(${p.show(reference)})`,
  AddressOf: ({ name }) => `&${name}`,
  Call: ({ name, actuals }, p) => `${name}(${p.list(actuals)})`,
  Negate: ({ operand }, p) => `-${p.show(operand)}`,
  Arithmetic: ({ operator, left, right }, p) => `${p.show(left)} ${operator} ${p.show(right)}`,
  Bracket: ({ inner }, p) => `(${p.show(inner)})`,
  Typed: ({ type, operand }, p) => `${typeName(type)}(${p.show(operand)})`,
  Logic: ({ operator, left, right }, p) => `${p.operand(left)} ${operator} ${p.operand(right)}`,
  Bits: ({ bits, position, operand }, p) => `BITS[${bits}, ${position}] ${p.operand(operand)}`,
  Conditional: ({ condition, consequence, alternative }, p) =>
    `IF ${p.show(condition)} THEN ${p.show(consequence)} ELSE ${p.show(alternative)}`,

  Compare: ({ operator, left, right }, p) => `${p.show(left)} ${operator} ${p.show(right)}`,
  And: ({ left, right }, p) => `${conjunct(left, p)} AND ${conjunct(right, p)}`,
  Or: ({ left, right }, p) => `${p.show(left)} OR ${p.show(right)}`,

  ValueActual: ({ value }, p) => p.show(value),
  LocationActual: ({ reference }, p) => p.show(reference),
  ArrayActual: named,
  TableActual: named,
  LabelActual: ({ destination }, p) => p.show(destination),
  SwitchActual: named,
  ProcedureActual: named,
  ValuePair: ({ value }, p) => p.show(value),
  LocationPair: ({ reference }, p) => p.show(reference),
} satisfies Partial<FlatCases>;

/** Prints the statement that THEN, ELSE or DO controls. */
function controlled(statement: Tree<'statement'>, p: TreePrinter): void {
  if (statement.kind !== 'Sequence' || statement.body.length === 1) {
    p.indented([statement]);
    return;
  }
  p.line('BEGIN', statement.span);
  p.indented(statement.body);
  p.line('END;', statement.span);
}

function printIf(node: TreeNode<'If'>, p: TreePrinter, opening = 'IF'): void {
  const { condition, consequence, alternative } = node;
  p.line(`${opening} ${p.show(condition)} THEN`, condition.span);
  controlled(consequence, p);
  if (alternative?.kind === 'If') printIf(alternative, p, 'ELSE IF');
  else if (alternative) {
    p.line('ELSE', alternative.span);
    controlled(alternative, p);
  }
}

export const resolvedTall = {
  Program({ globals, segments }, p) {
    for (const part of [...globals, ...segments]) p.print(part);
  },
  Segment({ name, body, span }, p) {
    p.line(`SEGMENT ${name}`, span);
    p.print(body);
  },

  Data({ items, storage, presets, byElement, span }, p) {
    const values = presets.map((preset) => (preset ? showRational(preset) : '')).join(', ');
    const preset = values && ` ${byElement ? 'PRESET' : ':='} ${values}`;
    p.line(`${showItems(items, storage)}${preset};`, span);
  },
  Switch: (node, p) =>
    p.line(`${common(node)}SWITCH ${node.name} := ${p.list(node.entries)};`, node.span),
  Procedure(node, p) {
    const word = `${showResult(node.result)}${node.recursive ? 'RECURSIVE' : 'PROCEDURE'}`;
    const formals = node.formals.map(p.show).join('; ');
    p.line(`${common(node)}${word} ${node.name}${bracketed(formals)};`, node.span);
    p.print(node.body);
  },
  ImportProcedure: ({ name, signature, span }, p) =>
    p.line(`EXTERNAL ${specification(name, signature)};`, span),
  ImportPlace: ({ name, place, span }, p) =>
    p.line(`EXTERNAL ${place.toUpperCase()} ${name};`, span),

  Block({ declarations, body, span }, p) {
    p.line('BEGIN', span);
    p.indented([...declarations, ...body]);
    p.line('END;', span);
  },
  Sequence({ body }, p) {
    for (const statement of body) p.print(statement);
  },
  Label: (node, p) => p.line(`${common(node)}${node.name}:`, node.span),
  Assign: ({ target, value, span }, p) => p.line(`${p.show(target)} := ${p.show(value)};`, span),
  Perform: ({ call, span }, p) => p.line(`${p.show(call)};`, span),
  Goto: ({ destination, span }, p) => p.line(`GOTO ${p.show(destination)};`, span),
  Answer: ({ value, span }, p) => p.line(`ANSWER ${p.show(value)};`, span),
  If: (node, p) => printIf(node, p),
  For({ variable, elements, body, span }, p) {
    p.line(`FOR ${p.show(variable)} := ${p.list(elements)} DO`, span);
    controlled(body, p);
  },
  Code({ text, outputs, inputs, span }, p) {
    const operands = [...outputs, ...inputs].map(
      (operand, i) => `"${text.operands[i].constraint}" (${p.show(operand)})`,
    );
    const parts = [
      JSON.stringify(text.template),
      operands.slice(0, outputs.length).join(', '),
      operands.slice(outputs.length).join(', '),
      text.clobbers.map((clobber) => `"${clobber}"`).join(', '),
    ];
    p.line(`CODE BEGIN ${parts.join(' : ')} END;`, span);
  },
} satisfies Partial<TallCases>;
