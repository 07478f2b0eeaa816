/** What the fields of a 68000 instruction can hold: its places, operations and conditions. */

/** `d0` to `a7`, or a virtual register, whose name has a dot in it. */
export type Register = string;
export type Size = 1 | 2 | 4;

/** An address that the linker will supply, used as a number. */
export interface Symbolic {
  readonly mode: 'symbol';
  readonly symbol: string;
  readonly offset: number;
}

/** What lies at the sum of all the parts that are present. */
export interface Memory {
  readonly mode: 'memory';
  readonly offset: number;
  readonly symbol?: string;
  /** A slot of the frame; or `incoming` or `outgoing`, for arguments on the stack. */
  readonly slot?: string;
  readonly base?: Register;
  readonly index?: Register;
  /** With 2, only the index's low half counts, as a signed number. */
  readonly indexSize?: 2 | 4;
  /** `(An)+` steps the base past the operand afterwards; `-(An)` steps it back beforehand. */
  readonly step?: 'after' | 'before';
  readonly volatile?: boolean;
}

export type Location = Register | number | Symbolic | Memory;

export type Operation =
  | 'add'
  | 'sub'
  | 'and'
  | 'or'
  | 'eor'
  | 'lsl'
  | 'lsr'
  | 'asr'
  | 'rol'
  | 'ror'
  /** Of size 2: both take the low halves, and give 32 bits. */
  | 'muls'
  | 'mulu'
  /** A MOVE that is relied on to keep the rest of the register. */
  | 'insert'
  | 'neg'
  | 'not'
  | 'swap'
  /** Copies the sign of the lower half of its size into the upper half. */
  | 'ext';

export type Condition =
  'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge' | 'cs' | 'ls' | 'hi' | 'cc' | 'mi' | 'pl';

/** How far a branch must go: within 8 bits of displacement, within 16, or anywhere. */
export type Reach = 'short' | 'word' | 'far';

/**
 * One branch instruction. With a `counter` it is a DBRA; with neither that nor a condition, BRA.
 */
export interface Hop {
  readonly target: string;
  readonly reach: Reach;
  readonly condition?: Condition;
  readonly counter?: Register;
}

/** An operand of a CODE statement, in the place that was chosen for it. */
export interface CodeOperand {
  readonly location: Location;
  /** The kind of register that it must be in, if it is in one. */
  readonly needs?: 'data' | 'address';
  /** Set for an output that is written before the inputs are all read. */
  readonly early?: boolean;
}
