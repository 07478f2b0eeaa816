/** How the forms that Explicit adds are printed. */
import { typeName } from '../languages/numbers.ts';
import { showBytes, showChunk, showItems } from './literals.ts';
import { operatorSigns } from './operators.ts';
import type { FlatCases, TallCases } from './tree-printer.ts';

export const explicitFlat = {
  Temporary: ({ name }) => name,
  At: ({ type, address }, p) => `${typeName(type)} AT[${p.show(address)}]`,

  Word: ({ value }) => `${value}`,
  Text: ({ bytes }) => `&${showBytes(bytes)}`,
  Address: ({ reference }, p) => `&${p.show(reference)}`,
  Binary: ({ operator, left, right }, p) =>
    `${p.operand(left)} ${operatorSigns[operator]} ${p.operand(right)}`,
  Unary: ({ operator, operand }, p) => `${operator}(${p.show(operand)})`,
  Routine: ({ name, operands }, p) => `${name}(${p.list(operands)})`,
  Join: ({ high, low }, p) => `join(${p.list([high, low])})`,
  Half: ({ half, operand }, p) => `${half}(${p.show(operand)})`,
  After({ effect, value }, p) {
    // A run of effects shares one pair of braces.
    const rest = value.kind === 'After' ? p.show(value).slice('{ '.length) : `${p.show(value)} }`;
    return `{ ${p.inline(effect)} ${rest}`;
  },

  Test: ({ test, left, right }, p) => `${p.operand(left)} ${test} ${p.operand(right)}`,

  CodedValue: ({ value, code }, p) => `${p.operand(value)}:${code}`,
  CodedLocation: ({ reference, code }, p) => `${p.show(reference)}:${code}`,
} satisfies Partial<FlatCases>;

export const explicitTall = {
  Store({ items, storage, initial, span }, p) {
    const bytes = initial.map(showChunk).join(', ');
    p.line(`${showItems(items, storage)}${bytes && ` := { ${bytes} }`};`, span);
  },
  Fail: ({ failure, span }, p) => p.line(`FAIL ${failure};`, span),
} satisfies Partial<TallCases>;
