// Reads the text that the flow printer writes, so that a test can give a pass a small graph.
import { createContext, defaultSettings } from '../../passes/framework/context.ts';
import { applyPass } from '../../passes/framework/pass.ts';
import { verify } from '../../passes/framework/verify.ts';
import { Ssa } from '../../passes/languages/ssa.ts';
import { operatorSigns } from '../../passes/printers/operators.ts';

const operators = new Map(Object.entries(operatorSigns).map(([name, sign]) => [sign, name]));
const words = (text = '') => text.split(/,\s*/).filter(Boolean);
const bytes = (bits = '32') => Number(bits) / 8;

function operand(text) {
  const address = /^([@^])(.*?)([+-]\d+)?$/.exec(text);
  if (!address) return /^-?\d+$/.test(text) ? Number(text) : text;
  const [, sign, name, offset = 0] = address;
  return { space: sign === '@' ? 'static' : 'frame', name, offset: Number(offset) };
}

const operands = (text) => words(text).map(operand);

const exits = [
  [/^goto (\S+)$/, (target) => ({ kind: 'Jump', target })],
  [
    /^if(?:\.(\d+))? (\S+) (\S+) (\S+) goto (\S+) else (\S+)$/,
    (bits, left, test, right, yes, no) => ({
      kind: 'Branch',
      test,
      bytes: bytes(bits),
      left: operand(left),
      right: operand(right),
      yes,
      no,
    }),
  ],
  [
    /^case (\S+) of (.*)$/,
    (index, targets) => ({ kind: 'Case', index: operand(index), targets: words(targets) }),
  ],
  [/^return(?: (.*))?$/, (values) => ({ kind: 'Return', values: operands(values) })],
  [/^fail (\S+)$/, (failure) => ({ kind: 'Fail', failure })],
];

const instructions = [
  [
    /^(\S+) = load(?:\.(\d+))?(u?) \[(\S+)\]( volatile)?$/,
    (to, bits, unsigned, address, volatile) => ({
      kind: 'Load',
      to,
      address: operand(address),
      bytes: bytes(bits),
      signed: !unsigned,
      volatile: Boolean(volatile),
    }),
  ],
  [
    /^store(?:\.(\d+))? \[(\S+)\], (\S+)( volatile)?$/,
    (bits, address, value, volatile) => ({
      kind: 'Store',
      address: operand(address),
      value: operand(value),
      bytes: bytes(bits),
      volatile: Boolean(volatile),
    }),
  ],
  [
    /^(?:(.*) = )?call (\S+)\((.*)\)$/,
    (results, callee, given) => ({
      kind: 'Call',
      results: words(results),
      callee: operand(callee),
      operands: operands(given),
    }),
  ],
  [
    /^(?:(.*) = )?routine (\S+)\((.*)\)$/,
    (results, name, given) => ({
      kind: 'Routine',
      results: words(results),
      name,
      operands: operands(given),
    }),
  ],
  [
    /^(\S+) = (\S+) (\S+) (\S+)$/,
    (to, left, sign, right) => ({
      kind: 'Binary',
      to,
      operator: operators.get(sign),
      left: operand(left),
      right: operand(right),
    }),
  ],
  [
    /^(\S+) = (\S+) (\S+)$/,
    (to, operator, value) => ({ kind: 'Unary', to, operator, operand: operand(value) }),
  ],
  [/^(\S+) = (\S+)$/, (to, from) => ({ kind: 'Copy', to, from: operand(from) })],
];

function staticDatum(name, size, shared, contents) {
  const pieces = words(contents).map((piece) => piece.split(': '));
  const isPointer = ([, value]) => value.startsWith('@');
  return {
    kind: 'Static',
    name,
    size: Number(size),
    initial: pieces
      .filter((piece) => !isPointer(piece))
      .map(([offset, hex]) => ({
        offset: Number(offset),
        bytes: hex.match(/\w\w/g).map((byte) => Number.parseInt(byte, 16)),
      })),
    pointers: pieces
      .filter(isPointer)
      .map(([offset, to]) => ({ offset: Number(offset), to: operand(to) })),
    shared: words(shared)
      .map((label) => label.split('+'))
      .map(([name, offset]) => ({ name, offset: Number(offset) })),
  };
}

const data = [
  [/^static (\S+)\[(\d+)\](?: shared ([^=]*?))?(?: = \{ (.*) \})?$/, staticDatum],
  [
    /^absolute (\S+)\[(\d+)\] at (\d+)$/,
    (name, size, at) => ({ kind: 'Absolute', name, address: Number(at), size: Number(size) }),
  ],
];

const headings = [
  [
    /^(exported )?procedure (\S+)\((.*)\)(?: -> (\d))?$/,
    (exported, name, parameters, results = 0) => ({
      kind: 'Function',
      name,
      exported: Boolean(exported),
      parameters: words(parameters),
      results: Number(results),
      slots: [],
      blocks: [],
    }),
  ],
];

const phiInput = ([from, value]) => ({ from, value: operand(value) });
const phis = [
  [
    /^(\S+) = phi\((.*)\)$/,
    (to, inputs) => ({
      kind: 'Phi',
      to,
      inputs: words(inputs).map((input) => phiInput(input.split(': '))),
    }),
  ],
];

const labels = [[/^(\S+):$/, (label) => ({ kind: 'BasicBlock', label, instructions: [] })]];
const slots = [[/^slot (\S+)\[(\d+)\]$/, (name, size) => ({ name, size: Number(size) })]];

export function parseFlow(text, inSsaForm = false) {
  const file = { name: 'test.flow', text };
  const program = {
    kind: 'FlowProgram',
    span: { file, start: 0, end: 0 },
    data: [],
    procedures: [],
  };
  const procedure = () => program.procedures.at(-1);
  const block = () => procedure().blocks.at(-1);
  const homes = [
    [data, (node) => program.data.push(node)],
    [headings, (node) => program.procedures.push(node)],
    [slots, ({ name, size }) => procedure().slots.push({ name, size })],
    [labels, (node) => procedure().blocks.push(inSsaForm ? { ...node, phis: [] } : node)],
    [phis, (node) => block().phis.push(node)],
    [exits, (exit) => Object.assign(block(), { exit })],
    [instructions, (node) => block().instructions.push(node)],
  ].flatMap(([rules, keep]) => rules.map(([pattern, build]) => ({ pattern, build, keep })));
  for (const { 0: line, index: start } of text.matchAll(/\S.*\S/g)) {
    const rule = homes.find(({ pattern }) => pattern.test(line));
    if (!rule) throw new Error(`cannot read: ${line}`);
    const span = { file, start, end: start + line.length };
    rule.keep({ ...rule.build(...rule.pattern.exec(line).slice(1)), span });
  }
  return program;
}

/** Runs passes on the graph in `text`, verifying each output, and gives the last program. */
export function runOnFlow(passes, text, settings = {}) {
  const context = createContext({ ...defaultSettings, ...settings }, () => undefined);
  let stage = { language: passes[0].from, program: parseFlow(text, passes[0].from === Ssa) };
  for (const pass of passes) {
    stage = applyPass(pass, stage, context);
    const violation = verify(stage.language, stage.program);
    if (violation) throw new Error(`${pass.name}: ${violation.node.kind} ${violation.message}`);
  }
  return stage.program;
}
