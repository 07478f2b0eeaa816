/** What the page, its workers and the site's builder say to each other. All of it is plain data. */
import type { Settings } from './flags.ts';

/** The list of passes ends with this, which stands for the finished code. */
export const lastLabel = 'assemble';

export interface PassEntry {
  /** The pass's name; on its second run `name:2`, and so on. */
  readonly label: string;
  readonly name: string;
  readonly level: number;
  readonly optional: boolean;
  readonly group: string;
  /** The address of its section in the book. */
  readonly section?: string;
}

export interface Catalogue {
  /** The files of book/examples. */
  readonly files: readonly (readonly [name: string, text: string])[];
  readonly passes: readonly PassEntry[];
}

export interface Job {
  readonly source: string;
  readonly input: string;
  readonly settings: Settings;
  /** What INCLUDE and LIBRARY can find, beside the standard headers. */
  readonly files: Catalogue['files'];
}

/** A stretch of the text in the editor, and the line that it starts on. */
export interface Place {
  readonly from: number;
  readonly to: number;
  readonly line: number;
}

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly place?: Place;
  readonly message: string;
  /** All that the command line would say. */
  readonly report: string;
}

export interface Row {
  readonly mark: ' ' | '-' | '+';
  readonly text: string;
  readonly place?: Place;
}

export interface Dump {
  /** How to colour the rows. */
  readonly syntax: string;
  readonly language: string;
  /** False if the pass's input is printed in another way, so that the two cannot be compared. */
  readonly isCompared: boolean;
  readonly rows: readonly Row[];
}

export interface View {
  readonly problems: readonly Problem[];
  /** Absent if an error stops the compiler before this pass. */
  readonly dump?: Dump;
}

export interface Survey {
  readonly problems: readonly Problem[];
  /** Whether each pass so far changed the dump, by label. */
  readonly changed: ReadonlyMap<string, boolean>;
  readonly isFinished: boolean;
}

export interface Run {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number;
  readonly steps: number;
  /** True if it was stopped for writing too much. */
  readonly isCutShort: boolean;
}

export interface MachineRun extends Run {
  readonly cycles: number;
  readonly codeBytes: number;
}

export interface Judgement {
  readonly kind: 'agree' | 'disagree' | 'undefined' | 'inconclusive';
  readonly message: string;
}

export type Move = 'start' | 'instruction' | 'back' | 'line' | { readonly toLine: number };

export interface Snapshot {
  /** d0 to d7, then a0 to a7. */
  readonly registers: readonly number[];
  readonly flags: string;
  readonly steps: number;
  readonly cycles: number;
  readonly procedure: string;
  /** The instruction at the program counter, and those that follow it in memory. */
  readonly instructions: readonly { readonly address: number; readonly text: string }[];
  readonly place?: Place;
  readonly output: string;
  /** How the program ended, once it has. */
  readonly ending?: string;
}

/** What a worker can be asked, and what it answers. */
interface Exchanges {
  view: [{ job: Job; label: string }, View];
  survey: [{ job: Job }, Survey];
  emulate: [{ job: Job }, MachineRun];
  interpret: [{ job: Job }, Run];
  judge: [{ job: Job; oracleSteps: number }, Judgement];
  step: [{ job: Job; move: Move }, Snapshot];
}

export type Topic = keyof Exchanges;
export type Question<T extends Topic> = Exchanges[T][0];
export type Answer<T extends Topic> = Exchanges[T][1];
export type Reply<T extends Topic> = { readonly answer: Answer<T> } | { readonly failure: string };
