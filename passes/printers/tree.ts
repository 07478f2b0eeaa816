/** Prints a program of any tree language so that it reads like Coral. */
import type { Line } from '../framework/line.ts';
import { dispatch } from '../framework/walk.ts';
import type { Tree } from '../languages/trees.ts';
import { explicitFlat, explicitTall } from './explicit.ts';
import { expressionStepsFlat, expressionStepsTall } from './expression-steps.ts';
import { indented } from './indent.ts';
import { procedureStepsFlat, procedureStepsTall } from './procedure-steps.ts';
import { resolvedFlat, resolvedTall } from './resolved.ts';
import type { Flat, FlatCases, Tall, TallCases, TreePrinter } from './tree-printer.ts';

const flat: FlatCases = {
  ...resolvedFlat,
  ...explicitFlat,
  ...expressionStepsFlat,
  ...procedureStepsFlat,
};

const tall: TallCases = {
  ...resolvedTall,
  ...explicitTall,
  ...expressionStepsTall,
  ...procedureStepsTall,
};

const isInfix = (node: Flat): boolean => 'left' in node || node.kind === 'Conditional';

function linesOf(root: Tall): Line[] {
  const lines: Line[] = [];
  let depth = 0;
  const printer: TreePrinter = {
    show: (node) => dispatch(flat, node, printer),
    list: (nodes) => nodes.map(printer.show).join(', '),
    operand: (node) => (isInfix(node) ? `(${printer.show(node)})` : printer.show(node)),
    print: (node) => dispatch(tall, node, printer),
    indented(nodes) {
      depth++;
      for (const node of nodes) printer.print(node);
      depth--;
    },
    inline: (node) =>
      linesOf(node)
        .map((line) => line.text.trim())
        .join(' '),
    line(text, span) {
      lines.push({ text: indented(text, depth), span });
    },
  };
  printer.print(root);
  return lines;
}

export function printTree(program: Tree<'program'>): Line[] {
  return linesOf(program);
}
