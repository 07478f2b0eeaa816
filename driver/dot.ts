/**
 * Draws a stage for Graphviz. Flow graphs and 68000 code are drawn as blocks and edges, the
 * output of `find-liveness` as its interference graph, and the rest as trees.
 */

import { targetsOf } from '../passes/analysis/operands.ts';
import type { Language, Node, Sort } from '../passes/framework/language.ts';
import type { Line } from '../passes/framework/line.ts';
import { programIn, type Stage } from '../passes/framework/pass.ts';
import { Flow } from '../passes/languages/flow.ts';
import { Live, machineLanguages } from '../passes/languages/m68k.ts';
import { Ssa } from '../passes/languages/ssa.ts';
import { printFlow } from '../passes/printers/flow.ts';
import { showRational } from '../passes/printers/literals.ts';
import { printMachine } from '../passes/printers/m68k.ts';
import { interferenceOf } from '../target-m68k/allocator/interference.ts';
import { isShown } from './print.ts';

const escaped = (text: string): string => text.replace(/["\\]/g, '\\$&');
const quoted = (text: string): string => `"${escaped(text)}"`;

const cluster = (name: string, body: readonly string[]): string[] => [
  `subgraph ${quoted(`cluster ${name}`)} {`,
  `  label=${quoted(name)}; color=gray;`,
  ...body.map((line) => `  ${line}`),
  '}',
];

/** `lines` is the procedure's dump, in which each block starts at its label. */
function flowGraph(
  name: string,
  lines: readonly Line[],
  blocks: readonly (readonly [label: string, targets: readonly string[]])[],
): string[] {
  const starts = lines.flatMap(({ text }, i) => (/^\S+:$/.test(text) ? [i] : []));
  const id = (label: string): string => quoted(`${name} ${label}`);
  return cluster(
    name,
    blocks.flatMap(([label, targets], i) => {
      const text = lines
        .slice(starts[i], starts[i + 1])
        .map((line) => `${escaped(line.text)}\\l`)
        .join('');
      return [
        `${id(label)} [label="${text}"];`,
        ...[...new Set(targets)].map((to) => `${id(label)} -> ${id(to)};`),
      ];
    }),
  );
}

/** Solid edges are clashes, and dashed ones are copies. */
function interferenceGraph({ name, blocks }: Sort<typeof Live, 'procedure'>): string[] {
  const { values, copies } = interferenceOf(blocks, new Map(), new Set());
  const id = ({ registers }: (typeof values)[number]): string => quoted(registers[0]);
  return cluster(name, [
    'node [shape=ellipse]; edge [dir=none];',
    ...values.flatMap((value) => [
      `${id(value)};`,
      ...[...value.neighbours]
        .filter((other) => id(other) > id(value))
        .map((other) => `${id(value)} -> ${id(other)};`),
    ]),
    ...copies.map(({ a, b }) => `${id(a)} -> ${id(b)} [style=dashed];`),
  ]);
}

function detail(value: unknown): string[] {
  if (typeof value !== 'object')
    return typeof value === 'boolean' || value === undefined ? [] : [`${value}`.slice(0, 40)];
  if (Array.isArray(value)) return value.slice(0, 4).flatMap(detail);
  const { text, name, numerator, denominator }: Record<string, unknown> = { ...value };
  if (typeof numerator === 'bigint' && typeof denominator === 'bigint')
    return [showRational({ numerator, denominator })];
  return detail(text ?? name);
}

function tree(language: Language, root: Node, withLibrary: boolean): string[] {
  const lines: string[] = [];
  let count = 0;
  function draw(node: Node): number {
    const id = count++;
    const { fields = {}, children = [] } = language.forms.get(node.kind) ?? {};
    const details = Object.keys(fields)
      .filter((field) => fields[field].holds === 'data')
      .flatMap((field) => detail(Reflect.get(node, field)));
    lines.push(`${id} [label=${quoted([node.kind, ...details].join(' ').replace(/\s/g, ' '))}];`);
    const below: Node[] = children.flatMap(({ name }) => Reflect.get(node, name) ?? []);
    for (const child of below)
      if (withLibrary || isShown(child)) lines.push(`${id} -> ${draw(child)};`);
    return id;
  }
  draw(root);
  return ['ordering=out;', ...lines];
}

function body(stage: Stage, withLibrary: boolean): string[] {
  const shown = <N extends Node>(nodes: readonly N[]): N[] =>
    nodes.filter((node) => withLibrary || isShown(node));
  const live = programIn(stage, [Live]);
  if (live) return shown(live.procedures).flatMap(interferenceGraph);
  const flow = programIn(stage, [Flow, Ssa]);
  if (flow) {
    return shown(flow.procedures).flatMap((each) =>
      flowGraph(
        each.name,
        printFlow({ ...flow, data: [], procedures: [each] }),
        each.blocks.map(({ label, exit }) => [label, targetsOf(exit)]),
      ),
    );
  }
  const machine = programIn(stage, machineLanguages);
  if (!machine) return tree(stage.language, stage.program, withLibrary);
  return shown(machine.procedures).flatMap((each) =>
    flowGraph(
      each.name,
      printMachine({ ...machine, data: [], procedures: [each] }),
      each.blocks.map((block, i) => {
        const { exit } = block;
        if (exit.kind !== 'Hops') return [block.label, targetsOf(exit)];
        const runsOn = exit.hops.every(({ condition, counter }) => condition ?? counter);
        return [
          block.label,
          [...exit.hops.map(({ target }) => target), ...(runsOn ? [each.blocks[i + 1].label] : [])],
        ];
      }),
    ),
  );
}

export function toDot(stage: Stage, withLibrary = false): string {
  const style =
    'fontname="Courier"; node [shape=box, fontname="Courier", fontsize=11, height=0.3];';
  return (
    `digraph ` +
    `{\n${[style, ...body(stage, withLibrary)].map((line) => `  ${line}\n`).join('')}}\n`
  );
}
