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
import { chooseAlternative, placesFor } from '../procedures/code-constraints.ts';
import { needsFpu, registerNamed } from '../procedures/code-operands.ts';

type Operand = CodeText['operands'][number];

const mostOperands = 10;
const alternatives = ({ constraint }: Operand): string[] => constraint.split(',');

/** A digit ties an input to an output. */
function tieFault(input: Operand, { operands }: CodeText): string | undefined {
  for (const [n, letters] of alternatives(input).entries()) {
    const digit = /\d/.exec(letters)?.[0];
    if (!digit) continue;
    const output = operands[Number(digit)];
    if (input.output) return 'is of an output, but only an input may have a digit';
    if (!output?.output) return 'has a digit that numbers no output';
    if (operands.find((other) => alternatives(other)[n]?.includes(digit)) !== input) {
      return 'ties a second input to one output';
    }
    if ((input.type.bits === 64) !== (output.type.bits === 64) && !needsFpu(output)) {
      return 'ties a LONG operand to one that is not';
    }
  }
  return undefined;
}

/** Why no alternative has a place for the operand, if that is so. */
function placeFault(operand: Operand): string | undefined {
  if (alternatives(operand).some((each) => placesFor(each, operand).length > 0)) return undefined;
  if (operand.type.bits === 64) return 'must allow memory, as its operand is LONG';
  if (operand.output) return 'is of an output, so it must allow a register or memory';
  return operand.constant === undefined
    ? 'needs a constant, and this is not one'
    : 'does not allow this constant';
}

function constraintFault(operand: Operand, text: CodeText, { fpu }: Settings): string | undefined {
  const { constraint, output } = operand;
  const unknown = /[^moV<>rdafinI-PE-HsgXpQ-U\d=&%?!*,]/.exec(constraint);
  if (constraint.includes('+')) {
    return "may not use '+': write an output, and tie an input to it with a digit";
  }
  if (unknown) return `has '${unknown[0]}', which means nothing on the 68000`;
  if (output && !constraint.includes('=')) return "is of an output, so it must have '='";
  if (!output && /[=&]/.test(constraint)) return "is of an input, so it cannot have '=' or '&'";
  if (alternatives(operand).length !== alternatives(text.operands[0]).length) {
    return 'does not have as many alternatives as the first one';
  }
  if (alternatives(operand).some((each) => !/[\w<>]/.test(each))) return 'allows nothing';
  if (needsFpu(operand)) return fpu ? undefined : 'needs a floating-point unit: use --fpu=68881';
  return tieFault(operand, text) ?? placeFault(operand);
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
    const faults = text.operands.map((operand) => constraintFault(operand, text, settings));
    [...outputs, ...inputs].forEach((node, i) => {
      const message = `the constraint "${text.operands[i].constraint}" ${faults[i]}`;
      if (faults[i]) error(node.span, message, { section: 'E.2' });
    });
    if (faults.some(Boolean) || chooseAlternative(text)) continue;
    error(span, 'no alternative of these constraints suits every operand', { section: 'E.2.2' });
  }
});
