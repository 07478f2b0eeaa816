/**
 * Hands the arithmetic that the 68000 lacks to the routines of the run-time.
 *
 *   q = a / b   =>   q, t = routine divide(a, b)
 *
 * MULS takes only 16-bit operands, and DIVS gives only a 16-bit quotient. Until now these were
 * ordinary operators, which is how the optimiser could reason about them.
 */
import { definePass } from '../../passes/framework/pass.ts';
import { Flow } from '../../passes/languages/flow.ts';

export const callRoutines = definePass('call-routines', Flow, Flow, {
  Binary(node, { make, fresh }) {
    const { operator, to } = node;
    if (operator !== 'multiply' && operator !== 'divide' && operator !== 'remainder') return node;
    const operands = [node.left, node.right];
    if (operator === 'multiply') return make.Routine({ name: operator, operands, results: [to] });
    const results = operator === 'divide' ? [to, fresh('t')] : [fresh('t'), to];
    return make.Routine({ name: 'divide', operands, results });
  },
});
