/**
 * Passes each `f` operand of a CODE statement through memory, to a register of the 68881.
 *
 *   "fsinx %1,%0" : "=f" (r) : "f" (a)
 *     =>   "fmove.s %1,%%fp1; fsinx %%fp1,%%fp0; fmove.s %%fp0,%0" : "=m" (r) : "m" (a)
 *
 * Compiled code keeps nothing in those registers, so they can be handed out here, in turn, and the
 * allocator need never hear of them.
 */
import { definePass } from '../framework/pass.ts';
import type { NumberType } from '../languages/numbers.ts';
import { Resolved } from '../languages/resolved.ts';
import { needsFpu, registerNamed } from '../procedures/code-operands.ts';

function move({ kind, bits }: NumberType): string {
  if (kind === 'floating') return bits === 64 ? 'fmove.d' : 'fmove.s';
  return bits === 8 ? 'fmove.b' : 'fmove.l';
}

export const loadFpuOperands = definePass(
  'load-fpu-operands',
  Resolved,
  Resolved,
  (_, { error }) => ({
    Code(code) {
      const { text } = code;
      if (!text.operands.some(needsFpu)) return code;
      const clobbered = text.clobbers.map(registerNamed);
      const free = Array.from({ length: 8 }, (_, n) => `fp${n}`).filter(
        (name) => !clobbered.includes(name),
      );
      if (text.operands.filter(needsFpu).length > free.length) {
        error(code.span, 'this CODE statement needs more registers than the 68881 has free', {
          section: 'E.2',
        });
      }
      const registers: (string | undefined)[] = [];
      for (const operand of text.operands) {
        registers.push(
          needsFpu(operand) ? free.shift() : registers[Number.parseInt(operand.constraint, 10)],
        );
      }

      const moves = (wanted: boolean): string[] =>
        text.operands.flatMap(({ output, type }, i) => {
          if (!registers[i] || output !== wanted) return [];
          return output
            ? `${move(type)} %%${registers[i]},%${i}`
            : `${move(type)} %${i},%%${registers[i]}`;
        });
      const body = text.template.replace(/%(%|\d)/g, (whole, n) =>
        registers[n] ? `%%${registers[n]}` : whole,
      );
      const operands = text.operands.map((operand, i) =>
        registers[i]
          ? { ...operand, constraint: operand.constraint.replace(/[f\d]+/g, 'm') }
          : operand,
      );
      const template = [...moves(false), body, ...moves(true)].join('\n');
      return { ...code, text: { ...text, template, operands } };
    },
  }),
);
