/** The state of a running flow graph. */
import type { Span } from '../../passes/framework/span.ts';
import type { Memory } from '../../runtime/memory.ts';
import { Stop } from '../../runtime/system.ts';
import type { RunCode } from '../code.ts';

/** One activation of a procedure. */
export interface Frame {
  readonly actions: readonly Action[];
  /** The action to do next. */
  next: number;
  readonly temporaries: number[];
  /** The address of its slots. */
  readonly base: number;
  readonly caller: Frame | undefined;
  /** Hands its results to the caller. */
  readonly deliver: (values: readonly number[]) => void;
}

export type Action = (frame: Frame) => void;

export interface Machine {
  readonly memory: Memory;
  readonly runCode: RunCode | undefined;
  /** Of a procedure or of static data. */
  addressOf(name: string, span: Span): number;
  call(address: number, operands: number[], deliver: Frame['deliver'], span: Span): void;
  leave(frame: Frame, values: readonly number[]): void;
}

export function fail(message: string, span?: Span): never {
  throw new Stop({ kind: 'error', message, span });
}
