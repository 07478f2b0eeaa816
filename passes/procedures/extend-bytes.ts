/**
 * Extends the sign of a BYTE wherever it comes to be held in a whole word.
 *
 *   b := i + 1   =>   b := extend-8(i + 1)        for a BYTE temporary or formal
 *
 * Storing to a byte of memory drops the other bits, but a register keeps them. The same goes for
 * a BYTE parameter or answer, and a procedure written in C leaves the rest of its answer unset.
 */
import type { Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { Closed } from '../languages/procedure-steps.ts';

type L = typeof Closed;
type Expression = Sort<L, 'expression'>;

const isWideByte = ({ kind, type }: Sort<L, 'reference'>): boolean =>
  type.bits === 8 && (kind === 'Temporary' || kind === 'Variable');

function extended(operand: Expression, make: Make<L>): Expression {
  if (operand.kind === 'Word') return make.Word({ value: (operand.value << 24) >> 24 });
  const isExtended =
    (operand.kind === 'Read' && operand.reference.type.bits === 8) ||
    (operand.kind === 'Unary' && operand.operator === 'extend-8');
  return isExtended ? operand : make.Unary({ operator: 'extend-8', operand });
}

export const extendBytes = definePass('extend-bytes', Closed, Closed, ({ globals }) => {
  const imports = new Set(
    globals.flatMap((node) => (node.kind === 'ImportProcedure' ? node.name : [])),
  );
  return {
    Assign: (node, { make }) =>
      isWideByte(node.target) ? { ...node, value: extended(node.value, make) } : node,
    ValueActual: (node, { make }) =>
      node.type.bits === 8 ? { ...node, value: extended(node.value, make) } : node,
    Answer: (node, { make }) =>
      node.type.bits === 8 ? { ...node, value: extended(node.value, make) } : node,
    Call: (call, { make }) =>
      call.result?.bits === 8 && imports.has(call.name) ? extended(call, make) : call,
    CallAt: (call, { make }) => (call.result?.bits === 8 ? extended(call, make) : call),
    // An answer that is dropped need not be extended.
    Perform: (node) => (node.call.kind === 'Unary' ? { ...node, call: node.call.operand } : node),
    Code(code, { make }) {
      const extending = code.outputs.filter(isWideByte).map((target) => {
        const operand = make.Read({ reference: target });
        return make.Assign({ target, value: make.Unary({ operator: 'extend-8', operand }) });
      });
      return extending.length === 0 ? code : make.Sequence({ body: [code, ...extending] });
    },
  };
});
