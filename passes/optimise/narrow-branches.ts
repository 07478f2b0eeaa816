/**
 * Compares only as many bytes as can differ.
 *
 *   a = load.8 [p]; b = load.8 [q]; if a = b   =>   ...; if.8 a = b
 *   t = x & 32768; if t <> 0                   =>   if.16 x < 0
 *
 * A narrow comparison is quicker, and its operands need not be extended first.
 */
import { type Interval, isWithin, signedBits, unsignedBits } from '../analysis/intervals.ts';
import { type Branch, isNumber } from '../analysis/operands.ts';
import { rangesOf } from '../analysis/ranges.ts';
import { definePass } from '../framework/pass.ts';
import type { Operand } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { justFor, lowBits } from './bits.ts';
import { mapOperands } from './edit.ts';
import { rewriteValues, type Sweep } from './rewrite-values.ts';

const isEquality = ({ test }: Branch): boolean => test === '=' || test === '<>';

function signTest(node: Branch, sweep: Sweep): Branch | undefined {
  const masked = node.right === 0 && isEquality(node) && sweep.withNumber('and', node.left);
  const bytes = masked && ([1, 2, 4] as const).find((n) => masked.right === 1 << (8 * n - 1));
  if (!masked || !bytes) return undefined;
  return { ...node, bytes, left: masked.left, test: node.test === '=' ? '>=' : '<' };
}

function narrowed(node: Branch, sweep: Sweep, rangeOf: (operand: Operand) => Interval): Branch {
  const isLoaded = (operand: Operand): boolean => {
    const source = sweep.definitionOf(operand);
    return source?.kind === 'Load' || source?.kind === 'Unary';
  };
  // Arithmetic sets the flags for the whole word, which makes a test against zero free.
  if (node.right === 0 && !isLoaded(node.left)) return node;
  const operands = [node.left, node.right];
  // Little is ever known of a whole word from memory, and ranges take time to find.
  const sources = operands.map(sweep.definitionOf);
  if (sources.some((source) => source?.kind === 'Load' && source.bytes === 4)) return node;
  const bothFit = (room: Interval): boolean =>
    operands.every((each) => isWithin(rangeOf(each), room));
  const isEnough = (bits: number): boolean =>
    bothFit(signedBits(bits)) || (isEquality(node) && bothFit(unsignedBits(bits)));
  // An address register has no bytes, so a counter that may live in one stays at two.
  const isByte = isEnough(8) && operands.every((each) => isNumber(each) || isLoaded(each));
  const bytes = isByte ? 1 : isEnough(16) ? 2 : 4;
  if (bytes === 4) return node;
  return mapOperands({ ...node, bytes }, (each) => justFor(lowBits(8 * bytes), each, sweep));
}

export const narrowBranches = definePass('narrow-branches', Ssa, Ssa, (program) => ({
  Function: (procedure, { fresh }) =>
    rewriteValues(procedure, fresh, {
      exit(node, sweep) {
        if (node.kind !== 'Branch' || node.bytes < 4) return undefined;
        const rangeOf = (operand: Operand): Interval =>
          rangesOf(procedure, program).at(operand, sweep.vertex);
        return signTest(node, sweep) ?? narrowed(node, sweep, rangeOf);
      },
    }),
}));
