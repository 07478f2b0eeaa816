/**
 * The tree languages from Resolved to Explicit, one for each pass that changes the forms.
 *
 * In the first two, an expression is still evaluated to the type that its place requires, as in
 * Resolved. From WellTyped on, values are plain bits, as `typed.ts` describes.
 */
import {
  data,
  extend,
  type Form,
  type KindOf,
  type Language,
  type Node,
  one,
  withRule,
} from '../framework/language.ts';
import { collect } from '../framework/walk.ts';
import { explicitForms } from './explicit.ts';
import { type FixedType, type NumberType, typeName } from './numbers.ts';
import { Resolved } from './resolved.ts';
import { exactForms, typedForms } from './typed.ts';

const { Word, Text, Address, Binary, Unary, Routine, Join, Half, After } = explicitForms.expression;

/** The value of a CodedValue is evaluated to its `type`, with no range check. */
export const Paired = extend(Resolved, 'Paired', {
  remove: ['ValuePair', 'LocationPair'],
  add: { actual: explicitForms.actual },
});

/** From here on, only a form that says so checks a FIXED range. */
export const RangeChecked = extend(Paired, 'RangeChecked', {
  remove: [],
  add: {
    expression: {
      /**
       * Stands only where a whole expression of this type is required. Evaluates its operand to
       * the type as `--checks` does, and fails at this node's place if that does not fit. For an
       * `unsigned` field, it must also not be negative.
       */
      Checked: { type: data<FixedType>(), unsigned: data<boolean>(), operand: one('expression') },
    },
  },
});

/** A For remains, with its expressions in its variable's type (INTEGER for a BYTE). */
export const WellTyped = extend(RangeChecked, 'WellTyped', {
  remove: [
    'Integer',
    'Real',
    'Negate',
    'Arithmetic',
    'Bracket',
    'Typed',
    'Logic',
    'Bits',
    'Compare',
    'Checked',
  ],
  add: typedForms,
});

export const Loopless = extend(WellTyped, 'Loopless', {
  remove: ['For', 'Single', 'While', 'Step'],
  add: {
    statement: explicitForms.statement,
    reference: explicitForms.reference,
    expression: { Word, Address, Binary },
  },
});

export const DivisorsChecked = extend(Loopless, 'DivisorsChecked', {
  remove: [],
  add: {
    expression: {
      /** Gives its operand, of either width. Zero is the division error, at this node's place. */
      NonZero: { operand: one('expression') },
    },
  },
});

/** A PartOf now stands for a part-word element too: it is given the low bits of a value. */
export const Fieldless = extend(DivisorsChecked, 'Fieldless', { remove: ['Field'], add: {} });

export const Partless = extend(Fieldless, 'Partless', { remove: ['Extract', 'PartOf'], add: {} });

export const ByteAddressed = extend(Partless, 'ByteAddressed', {
  remove: ['Location', 'Anonymous', 'String'],
  add: { expression: { Text, Unary } },
});

/** Adds the rule that the given forms no longer work in certain types. */
function without<F extends Form>(
  language: Language<F>,
  kinds: readonly KindOf<Language<F>>[],
  isBanned: (type: NumberType) => boolean,
): Language<F> {
  const offends = (node: Node): boolean =>
    ['type', 'from', 'to'].some((field) => field in node && isBanned(Reflect.get(node, field)));
  return withRule(language, (program) => {
    const node = collect(language, program, ...kinds).find(offends);
    return node && { node, message: `has a type that ${language.name} no longer allows there` };
  });
}

const isFloating = (type: NumberType): boolean => type.kind === 'floating';

export const FloatsEncoded = without(
  extend(ByteAddressed, 'FloatsEncoded', {
    remove: [],
    add: { expression: { Join, After }, condition: explicitForms.condition },
  }),
  ['Constant'],
  isFloating,
);

export const Floatless = without(
  extend(FloatsEncoded, 'Floatless', { remove: [], add: { expression: { Routine, Half } } }),
  ['Constant', 'Convert', 'Operation', 'Negation', 'Comparison'],
  isFloating,
);

export const Worded = without(
  extend(Floatless, 'Worded', { remove: [], add: {} }),
  ['Constant', 'Operation', 'Negation', 'Comparison'],
  (type) => typeName(type) === 'INTEGER',
);

export const Scaled = extend(Worded, 'Scaled', {
  remove: ['Constant', 'Convert', 'Operation', 'Negation', 'Product', 'Comparison'],
  add: exactForms,
});

export const Logicless = extend(Scaled, 'Logicless', { remove: ['Bitwise'], add: {} });

export const Sized = extend(Logicless, 'Sized', {
  remove: ['Wrap', 'Whole', 'Exact', 'ShiftUp', 'RoundDown', 'Quotient', 'ExactTest'],
  add: {},
});

/** All that now keeps this from being Explicit is its presets. */
export const Guardless = extend(Sized, 'Guardless', { remove: ['InRange', 'NonZero'], add: {} });

/** The languages in which a place still converts the value that it is given. */
export const convertingLanguages = [Resolved, Paired, RangeChecked] as const;

export const expressionLanguages = [
  Paired,
  RangeChecked,
  WellTyped,
  Loopless,
  DivisorsChecked,
  Fieldless,
  Partless,
  ByteAddressed,
  FloatsEncoded,
  Floatless,
  Worded,
  Scaled,
  Logicless,
  Sized,
  Guardless,
] as const;
