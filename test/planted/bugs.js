// Mistakes that a compiler writer might really make. Each is one change to the text of one pass:
// [name, pass, a seed that shows it, what is there, what that becomes]. Layout in what is there
// does not matter.
export const bugs = [
  // The front end.
  ['end-comment-kept', 'strip-comments', 6, 'restOfName(cutter, outside);', ''],
  [
    'nested-comment',
    'strip-comments',
    5,
    'endOfBrackets(text, piece.end) ??',
    "(text.indexOf(')', piece.end) + 1 || undefined) ??",
  ],
  [
    'actuals-reversed',
    'expand-macros',
    16,
    'of actuals[index] ??',
    'of actuals[actuals.length - 1 - index] ??',
  ],
  ['oldest-macro', 'expand-macros', 1, 'definitions(token).at(-1)', 'definitions(token).at(0)'],
  [
    'lost-equals',
    'scan',
    31,
    "['Symbol', signs.get(sign) ?? sign]",
    "['Symbol', sign === '>=' ? '>' : sign]",
  ],

  // Lowering.
  [
    'quotient-scale',
    'insert-scaling',
    24,
    'result - (first - second)',
    'result - (first + second)',
  ],
  [
    'shift-backwards',
    'insert-scaling',
    2,
    'fractionOf(to) - fractionOf(from)',
    'fractionOf(from) - fractionOf(to)',
  ],
  [
    'wrong-turn',
    'desugar-for',
    40,
    "operator: '<=', type: integerType",
    "operator: '<', type: integerType",
  ],
  [
    'limit-read-again',
    'desugar-for',
    2,
    "if (value.kind === 'Constant') return value;",
    "if (value.kind === 'Constant' || (hint === 'limit' && value.kind === 'Read')) return value;",
  ],
  ['unsigned-fields', 'lower-table-fields', 26, 'field.element.part?.signed === true', 'false'],
  ['field-spills-over', 'lower-bits', 37, "make), 'MASK', ones(bits));", "make), 'MASK', -1);"],
  ['logical-shift', 'lower-word-logic', 16, "SRA: 'shift-arithmetic',", "SRA: 'shift-right',"],
  [
    'swapped-subscripts',
    'lower-subscripts',
    10,
    'subscripts[subscripts.length - 1]',
    'subscripts[0]',
  ],
  [
    'switch-from-zero',
    'index-switches',
    4,
    'plus(destination.index, -1, make)',
    'destination.index',
  ],

  // The optimiser.
  [
    'all-commute',
    'number-values',
    12,
    'left > right && commutative.has(node.operator)',
    'left > right',
  ],
  ['twin-on-another-path', 'number-values', 4, 'twin?.vertex.dominates(vertex) &&', 'twin &&'],
  [
    'stale-in-loop',
    'forward-loads',
    8,
    'return common.filter(({ region }) => !overlap(region, writes));',
    'return common;',
  ],

  // The back end.
  [
    'forgotten-sign',
    'multiply-by-constants',
    2,
    "factor < 0 ? unary('negate', product) : product",
    'product',
  ],
  ['quotient-for-remainder', 'call-routines', 26, "operator === 'divide' ? [to", 'operator ? [to'],
  [
    'word-extension-only',
    'select-instructions',
    3,
    "bytes === 1 ? out.compute('ext', 2, from) : from",
    'from',
  ],
  ['little-endian', 'narrow-operations', 2, 'size: 2, from: lowPart(from, 4, 2)', 'size: 2'],
  ['subtraction-commutes', 'make-two-address', 2, "['add', 'and',", "['add', 'sub', 'and',"],
  [
    'all-moves-dropped',
    'allocate-registers',
    1,
    "step.kind !== 'Move' || step.from !== step.to",
    "step.kind !== 'Move' || (step.from !== step.to && step.to !== 'd2')",
  ],
  ['unmirrored-test', 'set-flags', 71, 'mirrored[exit.test]', 'exit.test'],
  [
    'registers-not-saved',
    'build-frames',
    1,
    'changed.has(r) && !mayChange.includes(r)',
    "changed.has(r) && !mayChange.includes(r) && r[0] === 'a'",
  ],
  [
    'moveq-range',
    'peephole',
    10,
    'const value = truncated(constant, size);',
    'const value = truncated(constant, size === 4 && constant >>> 8 === 0 ? 1 : size);',
  ],
].map(([name, pass, seed, right, wrong]) => ({ name, pass, seed, right, wrong }));
