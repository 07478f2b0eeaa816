/** Chooses the printer for a stage's family of languages. */
import type { Node } from '../passes/framework/language.ts';
import type { Line } from '../passes/framework/line.ts';
import { programIn, type Stage } from '../passes/framework/pass.ts';
import { Flow } from '../passes/languages/flow.ts';
import { machineLanguages } from '../passes/languages/m68k.ts';
import { Ssa } from '../passes/languages/ssa.ts';
import { Syntax } from '../passes/languages/syntax.ts';
import { Expanded, StyledText, Text, Tokens } from '../passes/languages/text.ts';
import { treeLanguages } from '../passes/languages/trees.ts';
import { printFlow } from '../passes/printers/flow.ts';
import { printMachine } from '../passes/printers/m68k.ts';
import { printSyntax } from '../passes/printers/syntax.ts';
import { printText, printTokens } from '../passes/printers/text.ts';
import { printTree } from '../passes/printers/tree.ts';

/** Unless asked for it, a dump leaves out what comes from the standard headers and library. */
export const isShown = ({ span: { file } }: Node): boolean => !file.builtIn || file.name === '';

export function printStage(stage: Stage, withLibrary = false): Line[] {
  const own = <N extends Node>(nodes: readonly N[]): N[] =>
    nodes.filter((node) => withLibrary || isShown(node));

  const text = programIn(stage, [Text, StyledText]);
  if (text) return printText(text);
  const tokens = programIn(stage, [Tokens, Expanded]);
  if (tokens) return printTokens(tokens, withLibrary);
  const syntax = programIn(stage, [Syntax]);
  if (syntax) return printSyntax({ ...syntax, parts: own(syntax.parts) });
  const tree = programIn(stage, treeLanguages);
  if (tree) return printTree({ ...tree, globals: own(tree.globals), segments: own(tree.segments) });
  const flow = programIn(stage, [Flow, Ssa]);
  if (flow) return printFlow({ ...flow, data: own(flow.data), procedures: own(flow.procedures) });
  const machine = programIn(stage, machineLanguages);
  if (machine)
    return printMachine({
      ...machine,
      data: own(machine.data),
      procedures: own(machine.procedures),
    });
  throw new Error(`there is no printer for ${stage.language.name}`);
}
