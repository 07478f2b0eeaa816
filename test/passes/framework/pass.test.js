import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createContext, defaultSettings } from '../../../passes/framework/context.ts';
import {
  data,
  defineLanguage,
  extend,
  list,
  one,
  optional,
  withRule,
} from '../../../passes/framework/language.ts';
import { maker } from '../../../passes/framework/make.ts';
import { applyPass, definePass } from '../../../passes/framework/pass.ts';
import { nowhere } from '../../../passes/framework/span.ts';
import { verify } from '../../../passes/framework/verify.ts';
import { collect } from '../../../passes/framework/walk.ts';

const Sums = defineLanguage('Sums', {
  program: { Program: { items: list('expression'), last: optional('expression') } },
  expression: {
    Number: { value: data() },
    Negate: { operand: one('expression') },
    Subtract: { left: one('expression'), right: one('expression') },
  },
});
const NoNegation = extend(Sums, 'NoNegation', { remove: ['Negate'], add: {} });

const here = { ...nowhere, start: 3, end: 5 };
const make = maker(Sums, () => here);
const number = (value) => make.Number({ value });
const sample = make.Program({ items: [number(1), make.Negate({ operand: number(2) })] });

function run(to, cases, program = sample) {
  const context = createContext(defaultSettings, () => undefined);
  return applyPass(definePass('sample', Sums, to, cases), { language: Sums, program }, context)
    .program;
}

const removeNegation = {
  Negate: ({ operand }, { make }) =>
    make.Subtract({ left: make.Number({ value: 0 }), right: operand }),
};

test('a pass rewrites its cases and shares the rest', () => {
  const { items } = run(NoNegation, removeNegation);
  assert.is(items[0], sample.items[0]);
  assert.equal([items[1].kind, items[1].left.value, items[1].right.value], ['Subtract', 0, 2]);
  assert.is(run(Sums, { Number: (node) => node }), sample);
});

test('new nodes get the span of the node that they replace', () => {
  assert.is(run(NoNegation, removeNegation).items[1].left.span, here);
});

test('the output is frozen all the way down', () => {
  assert.throws(() => {
    run(NoNegation, removeNegation).items[1].left.value = 9;
  }, TypeError);
});

test('a node in a list may become several, but no other may', () => {
  assert.is(run(Sums, { Negate: (node) => [node, node] }).items.length, 3);
  assert.throws(() => run(Sums, { Number: (node) => [node, node] }), /outside a list/);
});

test('a case on the way down decides whether its children are rewritten', () => {
  const double = (node) => ({ ...node, value: node.value * 2 });
  const values = (down) =>
    collect(Sums, run(Sums, { Number: double, Negate: { down } }), 'Number').map((n) => n.value);
  assert.equal(
    values((node) => node),
    [2, 2],
  );
  assert.equal(
    values((_node, _tools, descend) => descend()),
    [2, 4],
  );
  assert.equal(
    values((node, { go }) => go.expression(go.expression(node.operand))),
    [2, 8],
  );
});

test('verify names what does not belong', () => {
  const complaint = (items) => verify(Sums, make.Program({ items })).message;
  assert.is(verify(Sums, sample), undefined);
  assert.is(verify(NoNegation, sample).node, sample.items[1]);
  assert.is(verify(NoNegation, sample).message, 'is not a form of NoNegation');
  assert.is(complaint([7]), 'holds no expression where one is needed');
  assert.is(complaint([{ kind: 'Number', value: 1 }]), 'holds a Number with no span');
  assert.is(complaint([{ kind: 'Number', span: here }]), "lacks its field 'value'");
  assert.is(complaint([sample]), 'stands where the sort is expression');
  assert.is(complaint(undefined), 'holds no expression list');
});

test('verify applies the rules of a language', () => {
  const Short = withRule(Sums, (node) =>
    node.items.length > 1 ? { node, message: 'is too long' } : undefined,
  );
  assert.is(verify(Short, sample).message, 'is too long');
});

test.run();
