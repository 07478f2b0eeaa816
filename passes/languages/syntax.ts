/**
 * The program as the parser finds it. Names are still only spellings, so `a[i]` may be of an
 * array, a table or a switch, and a bound may be a CONSTANT's name.
 */
import { data, defineLanguage, list, one, optional, type Sort } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import type { Rational } from './numbers.ts';
import type { Comparator, LogicOperator } from './resolved.ts';

/** A name where it is declared. In a communicator it may be followed by `/` and a place. */
export interface Identifier {
  readonly text: string;
  readonly span: Span;
}

export type Communicator = 'COMMON' | 'EXTERNAL' | 'ABSOLUTE';
export type Radix = 'OCTAL' | 'HEX' | 'BINARY';

const name = data<Identifier>();
const expression = one('expression');
const statement = one('statement');
const condition = one('condition');
const type = one('type');
const flag = data<boolean>();

export const Syntax = defineLanguage('Syntax', {
  program: { Parts: { parts: list('part') } },

  part: {
    Communicator: { word: data<Communicator>(), items: list('declaration') },
    Segment: { name: data<string | undefined>(), body: statement },
    /** A CONSTANT outside any segment. */
    Global: { declaration: one('declaration') },
  },

  type: {
    Type: {
      word: data<'BYTE' | 'INTEGER' | 'FIXED' | 'FLOATING'>(),
      long: flag,
      scale: list('expression'),
    },
  },

  declaration: {
    /** `preset` says whether there is a preset sign. */
    Numbers: { type, items: list('item'), preset: flag, presets: list('expression') },
    Table: {
      item: one('item'),
      width: expression,
      length: expression,
      elements: list('element'),
      preset: flag,
      byElement: flag,
      presets: list('expression'),
    },
    Overlay: { base: name, index: optional('expression'), data: one('declaration') },
    Switch: { name, labels: data<readonly Identifier[]>() },
    Constant: { name, value: expression },
    Procedure: {
      name,
      recursive: flag,
      result: optional('type'),
      formals: list('parameter'),
      body: statement,
    },
    /** A label, switch or procedure in a communicator. */
    Specification: { parameter: one('parameter'), link: optional('expression') },
    /** What could not be parsed. Its names count as declared, so that one error stays one. */
    Garbled: { names: data<readonly string[]>() },
  },

  item: {
    /** `bounds` holds the lower and upper bound of each dimension; `link` follows a `/`. */
    Item: { name, bounds: list('expression'), link: optional('expression') },
  },

  element: {
    WholeWord: { name, type, word: expression },
    PartWord: {
      name,
      unsigned: flag,
      scale: list('expression'),
      word: expression,
      bit: expression,
    },
  },

  /** In a Typelist, parameters have no names. */
  parameter: {
    Parameter: {
      mode: data<'value' | 'location' | 'array' | 'label' | 'switch' | 'procedure' | 'table'>(),
      /** One, or two for a formal pair. */
      names: data<readonly Identifier[]>(),
      /** Absent for a formal pair, and for what has no numeric type. */
      type: optional('type'),
      /** A procedure's Typelist. */
      parameters: list('parameter'),
      table: optional('declaration'),
    },
  },

  statement: {
    /** With no declarations, a compound statement. */
    Begin: { declarations: list('declaration'), body: list('statement') },
    Labelled: { label: name, statement },
    Assign: { target: expression, value: expression },
    Perform: { call: expression },
    Goto: { destination: expression },
    Answer: { value: expression },
    If: { condition, consequence: statement, alternative: optional('statement') },
    For: { variable: expression, elements: list('forElement'), body: statement },
    Code: {
      template: data<string>(),
      outputs: list('operand'),
      inputs: list('operand'),
      clobbers: data<readonly Identifier[]>(),
    },
    Dummy: {},
    /** What could not be parsed, with the labels that it seems to set. */
    Skipped: { labels: data<readonly Identifier[]>() },
  },

  operand: { Operand: { constraint: data<string>(), value: expression } },

  forElement: {
    Single: { value: expression },
    While: { value: expression, condition },
    Step: { first: expression, step: expression, limit: expression },
  },

  expression: {
    Number: { value: data<Rational>(), real: flag, radix: data<Radix | undefined>() },
    String: { text: data<string>() },
    /** A gap in a preset list. */
    Void: {},
    Name: { text: data<string>() },
    Indexed: { text: data<string>(), subscripts: list('expression') },
    Applied: { text: data<string>(), actuals: list('expression') },
    Anonymous: { type: optional('type'), address: expression },
    Location: { reference: expression },
    Signed: { sign: data<'+' | '-'>(), operand: expression },
    Arithmetic: { operator: data<'+' | '-' | '*' | '/'>(), left: expression, right: expression },
    Bracket: { inner: expression },
    Typed: { type, operand: expression },
    Logic: { operator: data<LogicOperator>(), left: expression, right: expression },
    Bits: { bits: expression, position: expression, operand: expression },
    Conditional: { condition, consequence: expression, alternative: expression },
  },

  condition: {
    Compare: { operator: data<Comparator>(), left: expression, right: expression },
    And: { left: condition, right: condition },
    Or: { left: condition, right: condition },
  },
});

type Sorts = 'part' | 'type' | 'declaration' | 'item' | 'element' | 'parameter' | 'statement';

/** A parsed node of the given sort. */
export type Parsed<S extends Sorts | 'operand' | 'forElement' | 'expression' | 'condition'> = Sort<
  typeof Syntax,
  S
>;
