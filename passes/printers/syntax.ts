/** Prints what the parser found. Braces show how it has grouped the operators. */
import type { ProgramOf } from '../framework/language.ts';
import type { Line } from '../framework/line.ts';
import type { Span } from '../framework/span.ts';
import { dispatch, type Table } from '../framework/walk.ts';
import type { Identifier, Parsed, Syntax } from '../languages/syntax.ts';
import { indented } from './indent.ts';
import { showRational } from './literals.ts';

type Flat = Parsed<
  'type' | 'item' | 'element' | 'parameter' | 'operand' | 'forElement' | 'expression' | 'condition'
>;
type Tall = Parsed<'part' | 'declaration' | 'statement'>;
type Show = (node: Flat) => string;

const show: Show = (node) => dispatch(flat, node, undefined);
const list = (nodes: readonly Flat[]): string => nodes.map(show).join(', ');
const maybe = (node: Flat | undefined, before = '', after = ''): string =>
  node ? before + show(node) + after : '';
const grouped: Show = (node) => ('left' in node ? `{${show(node)}}` : show(node));
const infix = (left: Flat, operator: string, right: Flat): string =>
  `${grouped(left)} ${operator} ${grouped(right)}`;
const names = (all: readonly Identifier[], between = ', '): string =>
  all.map(({ text }) => text).join(between);

const flat: Table<Flat, undefined, string> = {
  Type: ({ word, long, scale }) =>
    `${long ? 'LONG ' : ''}${word}${list(scale) && `(${list(scale)})`}`,
  Item({ name, bounds, link }) {
    const sizes = bounds.map((bound, i) => `${['', ':', ', ', ':'][i]}${show(bound)}`).join('');
    return `${name.text}${maybe(link, '/')}${sizes && `[${sizes}]`}`;
  },
  WholeWord: ({ name, type, word }) => `${name.text} ${show(type)} ${show(word)}`,
  PartWord: ({ name, unsigned, scale, word, bit }) =>
    `${name.text} ${unsigned ? 'UNSIGNED' : ''}(${list(scale)}) ${list([word, bit])}`,
  Parameter({ mode, names: given, type, parameters, table }) {
    const words = [mode.toUpperCase(), maybe(type)];
    if (mode === 'array' || mode === 'procedure') words.reverse();
    const name = table?.kind === 'Table' ? show(table.item) : names(given, ':');
    return [...words, name, list(parameters) && `(${list(parameters)})`].filter(Boolean).join(' ');
  },
  Operand: ({ constraint, value }) => `"${constraint}" (${show(value)})`,
  Single: ({ value }) => show(value),
  While: ({ value, condition }) => `${show(value)} WHILE ${show(condition)}`,
  Step: ({ first, step, limit }) => `${show(first)} STEP ${show(step)} UNTIL ${show(limit)}`,
  Number: ({ value, real }) => showRational(value).replace(/^\d+$/, real ? '$&.0' : '$&'),
  String: ({ text }) => `"${text.replaceAll('"', '""').replaceAll('\n', '\\n')}"`,
  Void: () => '',
  Name: ({ text }) => text,
  Indexed: ({ text, subscripts }) => `${text}[${list(subscripts)}]`,
  Applied: ({ text, actuals }) => `${text}(${list(actuals)})`,
  Anonymous: ({ type, address }) => `${maybe(type)}[${show(address)}]`,
  Location: ({ reference }) => `LOCATION(${show(reference)})`,
  Signed: ({ sign, operand }) => sign + grouped(operand),
  Arithmetic: ({ left, operator, right }) => infix(left, operator, right),
  Bracket: ({ inner }) => `(${show(inner)})`,
  Typed: ({ type, operand }) => `${show(type)}(${show(operand)})`,
  Logic: ({ left, operator, right }) => infix(left, operator, right),
  Bits: ({ bits, position, operand }) => `BITS[${list([bits, position])}] ${show(operand)}`,
  Conditional: ({ condition, consequence, alternative }) =>
    `IF ${show(condition)} THEN ${show(consequence)} ELSE ${show(alternative)}`,
  Compare: ({ left, operator, right }) => infix(left, operator, right),
  And: ({ left, right }) => infix(left, 'AND', right),
  Or: ({ left, right }) => infix(left, 'OR', right),
};

/** A node's own lines, and in arrays the nodes that are indented between them. */
type Layout = readonly (string | Tall | readonly Tall[])[];

const tall: Table<Tall, undefined, Layout> = {
  Communicator: ({ word, items }) => [`${word} (`, items, ');'],
  Segment: ({ name, body }) => [...(name ? [`SEGMENT ${name}`] : []), body],
  Global: ({ declaration }) => [declaration],
  Numbers({ type, items, preset, presets }) {
    const array = items[0].bounds.length > 0 ? ' ARRAY' : '';
    return [`${show(type)}${array} ${list(items)}${preset ? ` := ${list(presets)}` : ''};`];
  },
  Table: (table) => [
    `TABLE ${show(table.item)} [${list([table.width, table.length])}] [`,
    ...table.elements.map((element) => `  ${show(element)};`),
    `]${table.preset ? ` ${table.byElement ? 'PRESET' : ':='} ${list(table.presets)}` : ''};`,
  ],
  Overlay: ({ base, index, data }) => [
    `OVERLAY ${base.text}${maybe(index, '[', ']')} WITH`,
    [data],
  ],
  Switch: ({ name, labels }) => [`SWITCH ${name.text} := ${names(labels)};`],
  Constant: ({ name, value }) => [`CONSTANT ${name.text} := ${show(value)};`],
  Procedure({ name, recursive, result, formals, body }) {
    const specs = formals.map(show).join('; ');
    const word = `${maybe(result, '', ' ')}${recursive ? 'RECURSIVE' : 'PROCEDURE'}`;
    return [
      `${word} ${name.text}${specs && ` (${specs})`};`,
      body.kind === 'Begin' ? body : [body],
    ];
  },
  Specification: ({ parameter, link }) => [`${show(parameter)}${maybe(link, ' / ')};`],
  Garbled: () => ['?;'],
  Begin: ({ declarations, body }) => ['BEGIN', [...declarations, ...body], 'END;'],
  Labelled: ({ label, statement }) => [`${label.text}:`, statement],
  Assign: ({ target, value }) => [`${show(target)} := ${show(value)};`],
  Perform: ({ call }) => [`${show(call)};`],
  Goto: ({ destination }) => [`GOTO ${show(destination)};`],
  Answer: ({ value }) => [`ANSWER ${show(value)};`],
  If: ({ condition, consequence, alternative }) => [
    `IF ${show(condition)} THEN`,
    [consequence],
    ...(alternative ? ['ELSE', [alternative]] : []),
  ],
  For: ({ variable, elements, body }) => [`FOR ${show(variable)} := ${list(elements)} DO`, [body]],
  Code({ template, outputs, inputs, clobbers }) {
    const quoted = clobbers.map(({ text }) => JSON.stringify(text)).join(', ');
    const parts = [JSON.stringify(template), list(outputs), list(inputs), quoted];
    return [`CODE BEGIN ${parts.join(' : ')} END;`];
  },
  Dummy: () => [';'],
  Skipped: () => ['?;'],
};

export function printSyntax({ parts }: ProgramOf<typeof Syntax>): Line[] {
  const lines: Line[] = [];
  const print = (entry: Layout[number], depth: number, span?: Span): void => {
    if (typeof entry === 'string') lines.push({ text: indented(entry, depth), span });
    else if (!('kind' in entry)) for (const node of entry) print(node, depth + 1);
    else for (const part of dispatch(tall, entry, undefined)) print(part, depth, entry.span);
  };
  for (const part of parts) print(part, 0);
  return lines;
}
