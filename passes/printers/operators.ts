/** How the operations on words are written, in trees and flow graphs alike. */
import type { BinaryOperator } from '../languages/operators.ts';

export const operatorSigns: Readonly<Record<BinaryOperator, string>> = {
  add: '+',
  subtract: '-',
  multiply: '*',
  step: 'step',
  divide: '/',
  remainder: '%',
  and: '&',
  or: '|',
  xor: '^',
  'shift-left': '<<',
  'shift-right': '>>>',
  'shift-arithmetic': '>>',
  'rotate-left': 'rol',
  'multiply-signed-16': 'muls',
  'multiply-unsigned-16': 'mulu',
};
