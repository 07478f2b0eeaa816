/**
 * The program once every name has been looked up: what the oracle walks, and the first of the
 * tree languages.
 *
 * Each declared thing has a name that no other has, so scopes no longer matter. A local name has
 * a number after a dot (`i.2`); a COMMON or EXTERNAL one is its link name. CONSTANTs have been
 * replaced by their values. The profile has been applied, so nothing later needs to consult it.
 */
import { data, defineLanguage, list, one, optional } from '../framework/language.ts';
import type {
  Bounds,
  CodeText,
  Item,
  Signature,
  Storage,
  TableElement,
  TableShape,
} from './declarations.ts';
import type { IntegerType, NumberType, Rational } from './numbers.ts';

export type Comparator = '<' | '<=' | '=' | '>=' | '>' | '<>';
export type LogicOperator = 'DIFFER' | 'UNION' | 'MASK' | 'SLL' | 'SRL' | 'SRA';

const name = data<string>();
const type = data<NumberType>();
const result = data<NumberType | undefined>();
/** How many bytes one step of a program's own addresses covers. */
const unit = data<1 | 4>();
const expression = one('expression');
const reference = one('reference');
const statement = one('statement');
const condition = one('condition');

export const Resolved = defineLanguage('Resolved', {
  program: {
    /** `start` names the first segment to run. An object that holds none has no start. */
    Program: {
      globals: list('declaration'),
      segments: list('segment'),
      start: data<string | undefined>(),
    },
  },

  segment: {
    /** The body is a Block. */
    Segment: { name, body: statement },
  },

  declaration: {
    /**
     * Presets are in order of allocation, `undefined` for a void; a negative one is its sign
     * applied after rounding. With `byElement` they run through a table's elements, entry by entry.
     */
    Data: {
      items: data<readonly Item[]>(),
      storage: data<Storage>(),
      presets: data<readonly (Rational | undefined)[]>(),
      byElement: data<boolean>(),
    },
    /** Each entry is a ToLabel or a ToLabelParameter. */
    Switch: { name, common: data<boolean>(), entries: list('destination') },
    /** The body is a Block. */
    Procedure: {
      name,
      common: data<boolean>(),
      recursive: data<boolean>(),
      result,
      formals: list('formal'),
      body: statement,
    },
    /** EXTERNAL, or COMMON but not defined in these sources. */
    ImportProcedure: { name, signature: data<Signature>(), common: data<boolean>() },
    ImportPlace: { name, place: data<'label' | 'switch'>() },
  },

  formal: {
    ValueFormal: { name, type },
    LocationFormal: { name, type },
    ArrayFormal: { name, type },
    TableFormal: { name, shape: data<TableShape>() },
    LabelFormal: { name },
    SwitchFormal: { name },
    ProcedureFormal: { name, signature: data<Signature>() },
    /** `name:code`. The code is an INTEGER Variable. */
    PairFormal: { name, code: name, byLocation: data<boolean>() },
  },

  statement: {
    Block: { declarations: list('declaration'), body: list('statement') },
    /** A compound statement. An empty one is the dummy statement. */
    Sequence: { body: list('statement') },
    /** Marks the place of a label, which belongs to the nearest Block around it. */
    Label: { name, common: data<boolean>() },
    Assign: { target: reference, value: expression },
    /** Evaluates a Call, and drops any value. */
    Perform: { call: expression },
    Goto: { destination: one('destination') },
    Answer: { value: expression, type },
    If: { condition, consequence: statement, alternative: optional('statement') },
    For: { variable: reference, elements: list('forElement'), body: statement },
    Code: { text: data<CodeText>(), outputs: list('reference'), inputs: list('expression') },
  },

  forElement: {
    Single: { value: expression },
    /** With `once`, the value is assigned before the first test only. */
    While: { value: expression, condition, once: data<boolean>() },
    Step: { first: expression, step: expression, limit: expression },
  },

  destination: {
    ToLabel: { name },
    ToLabelParameter: { name },
    /** Of a declared, imported or formal switch. */
    ToSwitch: { name, index: expression },
  },

  reference: {
    /** A declared scalar or a VALUE parameter. */
    Variable: { name, type },
    /** What a LOCATION parameter stands for. */
    Indirect: { name, type },
    /** The first name of a formal pair. Its type is INTEGER. */
    PairValue: { name, type },
    /** Of an array, or of a table taken as words. An array parameter's bounds are `undefined`. */
    Element: {
      name,
      type,
      bounds: data<readonly Bounds[] | undefined>(),
      subscripts: list('expression'),
    },
    /** An element of one entry of a declared or formal table. */
    Field: {
      table: name,
      type,
      shape: data<TableShape>(),
      element: data<TableElement>(),
      entry: expression,
    },
    /** `[address]`, or `Numbertype [address]`. */
    Anonymous: { type, unit, address: expression },
    /** `BITS[bits, position] whole` on the left of an assignment. */
    PartOf: { type, bits: data<number>(), position: data<number>(), whole: reference },
  },

  expression: {
    /** Negative only as a CONSTANT's value, or as a bit pattern such as HEX(FFFFFFFF). */
    Integer: { value: data<bigint>(), type: data<IntegerType>() },
    /** Negative only as a CONSTANT's value, whose sign applies after rounding. */
    Real: { value: data<Rational>() },
    /** The address of these bytes, which include any length byte and the closing zero. */
    String: { bytes: data<readonly number[]>(), unit },
    Read: { reference },
    Location: { reference, unit },
    /** The byte address of the first element of a declared or formal array or table. */
    AddressOf: { name },
    /** Of a declared, imported or formal procedure. */
    Call: { name, result, actuals: list('actual') },
    /** A leading minus. Its operand is the whole first term. A leading plus is dropped. */
    Negate: { operand: expression },
    /** Nested to the left. The left operand of `*` or `/` is never a sum, unless in a Bracket. */
    Arithmetic: { operator: data<'+' | '-' | '*' | '/'>(), left: expression, right: expression },
    /** Round brackets are kept, because they change how a term is evaluated (§6.1.3). */
    Bracket: { inner: expression },
    /** `Numbertype(operand)`. */
    Typed: { type, operand: expression },
    Logic: { operator: data<LogicOperator>(), left: expression, right: expression },
    Bits: { bits: data<number>(), position: data<number>(), operand: expression },
    Conditional: { condition, consequence: expression, alternative: expression },
  },

  condition: {
    Compare: { operator: data<Comparator>(), left: expression, right: expression },
    And: { left: condition, right: condition },
    Or: { left: condition, right: condition },
  },

  actual: {
    ValueActual: { value: expression, type },
    LocationActual: { reference },
    /** As in Element, `bounds` is `undefined` when an array parameter is passed on. */
    ArrayActual: { name, type, bounds: data<readonly Bounds[] | undefined>() },
    TableActual: { name },
    LabelActual: { destination: one('destination') },
    SwitchActual: { name },
    ProcedureActual: { name, signature: data<Signature>() },
    ValuePair: { value: expression },
    LocationPair: { reference },
  },
});
