/** The directives that make bytes: numbers, strings, space and alignment. */
import { append, isPowerOfTwo, store } from '../elf/bytes.ts';
import type { Assembly } from './assembly.ts';
import { addValue, startCode } from './code.ts';
import { refuse } from './errors.ts';
import { stringBytes } from './strings.ts';

export type Directive = (assembly: Assembly, operands: readonly string[]) => void;

function numbers(size: number): Directive {
  return (assembly, operands) => {
    // Each is a piece of its own, so that `.` means the place of that very number.
    for (const operand of operands) {
      const forms = [addValue(startCode(), size, assembly.expression(operand))];
      assembly.add({ kind: 'code', forms });
    }
  };
}

function addBytes(assembly: Assembly, bytes: readonly number[]): void {
  assembly.add({ kind: 'fill', size: bytes.length, pattern: bytes });
}

const quads: Directive = (assembly, operands) => {
  for (const operand of operands) {
    const value = assembly.expression(operand);
    if (typeof value !== 'bigint') refuse(`'${operand}' must be a known number`);
    const bytes: number[] = [];
    for (const half of [value >> 32n, value]) append(bytes, 4, Number(BigInt.asIntN(32, half)));
    addBytes(assembly, bytes);
  }
};

function strings(ending: readonly number[]): Directive {
  return (assembly, operands) => {
    for (const operand of operands) addBytes(assembly, stringBytes(operand).concat(ending));
  };
}

const space: Directive = (assembly, [count, value = '0']) => {
  const size = assembly.count(count);
  assembly.add({ kind: 'fill', size, pattern: [assembly.constant(value) & 0xff] });
};

const fill: Directive = (assembly, [count, size = '1', value = '0']) => {
  // As in GNU as, the value has at most four bytes, and zeros follow up to at most eight.
  const pattern = new Array<number>(Math.min(assembly.count(size), 8)).fill(0);
  store(pattern, 0, Math.min(pattern.length, 4), assembly.constant(value));
  assembly.add({ kind: 'fill', size: assembly.count(count) * pattern.length, pattern });
};

export function checkedAlignment(boundary: number): number {
  if (isPowerOfTwo(boundary) && boundary <= 2 ** 16) return boundary;
  return refuse(`an alignment must be a power of two up to 65536, not ${boundary}`);
}

function alignment(boundaryOf: (operand: number) => number): Directive {
  return (assembly, [amount, value, most]) => {
    const boundary = checkedAlignment(boundaryOf(assembly.count(amount)));
    const limit = assembly.count(most || '0') || boundary;
    assembly.align(boundary, assembly.constant(value || '0') & 0xff, limit);
  };
}

export const DATA_DIRECTIVES: Readonly<Record<string, Directive>> = {
  '.byte': numbers(1),
  '.word': numbers(2),
  '.short': numbers(2),
  '.long': numbers(4),
  '.int': numbers(4),
  '.dc.b': numbers(1),
  '.dc.w': numbers(2),
  '.dc.l': numbers(4),
  '.quad': quads,
  '.ascii': strings([]),
  '.asciz': strings([0]),
  '.string': strings([0]),
  '.space': space,
  '.skip': space,
  '.zero': space,
  '.fill': fill,
  '.even': (assembly) => assembly.align(2),
  '.align': alignment((bytes) => bytes || 1),
  '.balign': alignment((bytes) => bytes || 1),
  '.p2align': alignment((power) => 2 ** power),
};
