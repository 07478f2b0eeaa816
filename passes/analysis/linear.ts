/** Sees a value as a sum of multiples of other values: `(i + 1) << 2` is `4 × i + 4`. */
import type { Operand } from '../languages/flow.ts';
import { type Action, isAddress, isNumber, isSame } from './operands.ts';

export interface Term {
  /** A temporary, or an address with no offset. */
  readonly value: Operand;
  readonly scale: number;
}

export interface Linear {
  readonly terms: readonly Term[];
  readonly constant: number;
}

/** What an instruction multiplies its left operand by, if that is all that it does. */
export function factorOf(node: Action): number | undefined {
  if (node.kind !== 'Binary' || !isNumber(node.right)) return undefined;
  if (node.operator === 'shift-left' && node.right < 32) return 1 << node.right;
  return node.operator === 'multiply' ? node.right : undefined;
}

function partsOf(node: Action): Term[] | undefined {
  if (node.kind === 'Copy') return [{ value: node.from, scale: 1 }];
  if (node.kind !== 'Binary') return undefined;
  const factor = factorOf(node);
  if (factor !== undefined) return [{ value: node.left, scale: factor }];
  if (!['add', 'step', 'subtract'].includes(node.operator)) return undefined;
  const scale = node.operator === 'subtract' ? -1 : 1;
  return [
    { value: node.left, scale: 1 },
    { value: node.right, scale },
  ];
}

const mostInstructions = 12;

/** `open` gives the definition of each value that is to be taken apart. */
export function linearForm(operand: Operand, open: (value: Operand) => Action | undefined): Linear {
  const terms: { value: Operand; scale: number }[] = [];
  let constant = 0;
  let budget = mostInstructions;
  function add(value: Operand, scale: number): void {
    const node = budget > 0 ? open(value) : undefined;
    const parts = node && partsOf(node);
    if (parts) {
      budget--;
      for (const part of parts) add(part.value, Math.imul(scale, part.scale));
    } else if (isNumber(value)) {
      constant = (constant + Math.imul(value, scale)) | 0;
    } else if (isAddress(value) && value.offset !== 0) {
      add(value.offset, scale);
      add({ ...value, offset: 0 }, scale);
    } else {
      const like = terms.find((term) => isSame(term.value, value));
      if (like) like.scale = (like.scale + scale) | 0;
      else terms.push({ value, scale });
    }
  }
  add(operand, 1);
  return { terms: terms.filter(({ scale }) => scale !== 0), constant };
}
