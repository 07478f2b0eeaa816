// Mistakes that a compiler writer might really make. Each is one change to the text of one pass:
// [name, pass, what is there, what it becomes]. Layout in the first text does not matter.
export const bugs = [
  // The front end.
  ['end-comment-kept', 'strip-comments', 'restOfName(cutter, outside);', ''],
  ['nested-comment', 'strip-comments', "depth += taken.endsWith('(') ? 1 : -1;", 'depth = 0;'],
  [
    'actuals-reversed',
    'expand-macros',
    'of actuals[index] ??',
    'of actuals[actuals.length - 1 - index] ??',
  ],
  ['oldest-macro', 'expand-macros', 'definitions(token).at(-1)', 'definitions(token).at(0)'],
  [
    'lost-equals',
    'scan',
    "['Symbol', signs.get(sign) ?? sign]",
    "['Symbol', sign === '>=' ? '>' : sign]",
  ],

  // Lowering.
  ['quotient-scale', 'insert-scaling', 'result - (first - second)', 'result - (first + second)'],
  [
    'shift-backwards',
    'insert-scaling',
    'fractionOf(to) - fractionOf(from)',
    'fractionOf(from) - fractionOf(to)',
  ],
  [
    'limit-reread',
    'desugar-for',
    "if (value.kind === 'Constant') return value;",
    "if (hint === 'limit' || value.kind === 'Constant') return value;",
  ],
  [
    'wrong-turn',
    'desugar-for',
    "operator: '<=', type: integerType",
    "operator: '<', type: integerType",
  ],
  ['unsigned-fields', 'lower-table-fields', 'field.element.part?.signed === true', 'false'],
  ['field-spills-over', 'lower-bits', "make), 'MASK', ones(bits));", "make), 'MASK', -1);"],
  ['logical-shift', 'lower-word-logic', "SRA: 'shift-arithmetic',", "SRA: 'shift-right',"],
  ['swapped-subscripts', 'lower-subscripts', 'subscripts[subscripts.length - 1]', 'subscripts[0]'],
  ['switch-from-zero', 'index-switches', 'plus(destination.index, -1, make)', 'destination.index'],
  ['byte-not-cut', 'extend-bytes', 'return isExtended ? operand', 'return operand ? operand'],

  // The optimiser.
  [
    'all-commute',
    'number-values',
    'left > right && commutative.has(node.operator)',
    'left > right',
  ],
  ['twin-on-another-path', 'number-values', 'if (twin?.vertex.dominates(vertex))', 'if (twin)'],
  [
    'stale-in-loop',
    'forward-loads',
    'return common.filter(({ region }) => !overlap(region, writes));',
    'return common;',
  ],

  // The back end.
  [
    'forgotten-sign',
    'multiply-by-constants',
    "factor < 0 ? unary('negate', product) : product",
    'product',
  ],
  ['quotient-for-remainder', 'call-routines', "operator === 'divide' ? [to", 'operator ? [to'],
  [
    'word-extension-only',
    'select-instructions',
    "bytes === 1 ? out.compute('ext', 2, from) : from",
    'from',
  ],
  ['little-endian', 'narrow-operations', 'size: 2, from: lowPart(from, 4, 2)', 'size: 2'],
  ['subtraction-commutes', 'make-two-address', "['add', 'and',", "['add', 'sub', 'and',"],
  [
    'all-moves-dropped',
    'allocate-registers',
    "step.kind !== 'Move' || step.from !== step.to",
    "step.kind !== 'Move' || (step.from !== step.to && step.to !== 'd2')",
  ],
  ['unmirrored-test', 'set-flags', 'mirrored[exit.test]', 'exit.test'],
  [
    'registers-not-saved',
    'build-frames',
    'changed.has(r) && !mayChange.includes(r)',
    "changed.has(r) && !mayChange.includes(r) && r[0] === 'a'",
  ],
  [
    'moveq-range',
    'peephole',
    'const value = truncated(constant, size);',
    'const value = truncated(constant, size === 4 && constant >>> 8 === 0 ? 1 : size);',
  ],
].map(([name, pass, right, wrong]) => ({ name, pass, right, wrong }));
