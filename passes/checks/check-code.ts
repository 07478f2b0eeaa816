/**
 * Reports what is wrong with the constraints, template or clobbers of a CODE statement (§E).
 *
 *   "+d" (count)   =>   error: the constraint '+' ... may not be used
 *
 * The instructions themselves are left to the assembler, whose errors are traced back here.
 */
import type { Settings } from '../framework/context.ts';
import { defineCheck } from '../framework/pass.ts';
import { collect } from '../framework/walk.ts';
import type { CodeText } from '../languages/declarations.ts';
import { Resolved } from '../languages/resolved.ts';
import { needsFpu, registerNamed } from '../procedures/code-operands.ts';

type Operand = CodeText['operands'][number];

const mostOperands = 10;
const alternatives = ({ constraint }: Operand): string[] => constraint.split(',');

function constraintFault(
  operand: Operand,
  { operands }: CodeText,
  { fpu }: Settings,
): string | undefined {
  const { constraint, output } = operand;
  const unknown = /[^moV<>rdafinI-PE-HsgXpQ-U\d=&%#?!*,+]/.exec(constraint);
  const digits = Array.from(constraint.matchAll(/\d/g), Number);
  if (constraint.includes('+')) {
    return (
      "may not use '+': write an output, and an input whose constraint " + "is that output's number"
    );
  }
  if (unknown) return `has '${unknown[0]}', which means nothing on the 68000`;
  if (output && !constraint.includes('=')) return "is of an output, so it must have '='";
  if (!output && /[=&]/.test(constraint)) return "is of an input, so it cannot have '=' or '&'";
  if (output && digits.length > 0) return 'is of an output, but only an input may have a digit';
  if (digits.some((digit) => !operands[digit]?.output)) return 'has a digit that numbers no output';
  if (alternatives(operand).length !== alternatives(operands[0]).length) {
    return 'does not have as many alternatives as the first one';
  }
  if (alternatives(operand).some((each) => !/[\w<>]/.test(each))) return 'allows nothing';
  if (output && !/[moV<>rdafgXQU]/.test(constraint))
    return 'is of an output, so it must allow a register or memory';
  return needsFpu(operand) && !fpu ? 'needs a floating-point unit: use --fpu=68881' : undefined;
}

function templateFaults({ template, operands, clobbers }: CodeText): string[] {
  const numbers = Array.from(template.matchAll(/%(%|\d)/g), (match) => Number(match[1]));
  const isKnown = (name: string): boolean =>
    /^(d[0-7]|a[0-6]|fp[0-7]|cc|memory)$/.test(registerNamed(name));
  return [
    ...(operands.length > mostOperands
      ? [`a CODE statement has at most ${mostOperands} operands`]
      : []),
    ...numbers.filter((n) => n >= operands.length).map((n) => `there is no operand %${n}`),
    ...clobbers
      .filter((name) => !isKnown(name))
      .map(
        (name) =>
          `"${name}" is not a register that may be clobbered: those are ` +
          `d0-d7, a0-a6, cc and memory`,
      ),
  ];
}

export const checkCode = defineCheck('check-code', Resolved, (program, { error, settings }) => {
  for (const { text, outputs, inputs, span } of collect(Resolved, program, 'Code')) {
    for (const fault of templateFaults(text)) error(span, fault, { section: 'E.1' });
    [...outputs, ...inputs].forEach((node, i) => {
      const operand = text.operands[i];
      const fault = constraintFault(operand, text, settings);
      if (fault)
        error(node.span, `the constraint "${operand.constraint}" ${fault}`, { section: 'E.2' });
    });
  }
});
