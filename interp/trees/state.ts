/** What the tree interpreter knows while a program runs. */
import type { Span } from '../../passes/framework/span.ts';
import type { Bounds } from '../../passes/languages/declarations.ts';
import { type Failure, failures } from '../../passes/languages/operators.ts';
import type { TreeNode } from '../../passes/languages/trees.ts';
import type { Linux } from '../../runtime/linux.ts';
import type { Memory } from '../../runtime/memory.ts';
import { type RunOptions, Stop } from '../../runtime/system.ts';
import type { RunCode } from '../code.ts';
import type { Handles } from './handles.ts';
import type { Layout } from './layout.ts';
import type { Stack } from './stack.ts';

export interface TreeOptions extends RunOptions {
  readonly checks: boolean;
  readonly runCode?: RunCode;
  /** Bytes left between declarations. A sound program behaves the same whatever this is. */
  readonly padding?: number;
}

export interface Machine extends TreeOptions {
  readonly memory: Memory;
  readonly linux: Linux;
  readonly stack: Stack;
  readonly layout: Layout;
  readonly handles: Handles;
  /** True for the oracle itself. Lowered code does harmless things that the source may not. */
  readonly reportsUndefined: boolean;
  /** Whether a place still converts the value that it is given. */
  readonly converts: boolean;
  /** Whether a FIXED place checks its range without a form to say so. */
  readonly checksRanges: boolean;
  /**
   * The procedures, other than RECURSIVE ones, that have been entered and not left. Each activation
   * of a block declares procedures of its own.
   */
  readonly entered: Set<Binding>;
  steps: number;
  depth: number;
}

/** Storage. `start` and `end` enclose its whole declaration, which a subscript may not leave. */
export interface Data {
  readonly is: 'data';
  readonly address: number;
  readonly start: number;
  readonly end: number;
  readonly bounds?: readonly Bounds[];
  /** Set for a formal pair that stands for the location of a BYTE. */
  readonly isByte?: boolean;
}

/** A label in one activation. It is also what a statement gives back to jump there. */
export interface Label {
  readonly is: 'label';
  readonly name: string;
  readonly frame: Frame;
}

/** A procedure or switch keeps the activation that declared it, whose names it sees. */
export type Binding =
  | Data
  | Label
  | { readonly is: 'procedure'; readonly node: TreeNode<'Procedure'>; readonly frame: Frame }
  | { readonly is: 'switch'; readonly node: TreeNode<'Switch'>; readonly frame: Frame }
  | { readonly is: 'import'; readonly name: string };

/** One activation of a procedure. All the segments share the outermost one. */
export interface Frame {
  readonly machine: Machine;
  /** The activation in which this one's procedure was declared. */
  readonly outer?: Frame;
  readonly bindings: Map<string, Binding>;
  temporaries?: Map<string, bigint>;
  /** The words that stand for this activation's labels and procedures. */
  handles?: Map<string, number>;
}

export function lookUp(name: string, frame: Frame): Binding {
  for (let scope: Frame | undefined = frame; scope; scope = scope.outer) {
    const binding = scope.bindings.get(name);
    if (binding) return binding;
  }
  return { is: 'import', name };
}

export function runTimeError(message: string, span?: Span): never {
  throw new Stop({ kind: 'error', message, span });
}

export const fail = (failure: Failure, span: Span): never => runTimeError(failures[failure], span);

export function undefinedBehaviour(message: string, span: Span): never {
  throw new Stop({ kind: 'undefined', message, span });
}

export const notInCoral = 'is not defined in the Coral sources';

export const missing = (name: string, span: Span): never =>
  runTimeError(`'${name}' ${notInCoral}`, span);

export function dataNamed(name: string, span: Span, frame: Frame): Data {
  const binding = lookUp(name, frame);
  return binding.is === 'data' ? binding : missing(name, span);
}
