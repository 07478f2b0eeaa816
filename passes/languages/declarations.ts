/** The plain data that the tree languages use to describe storage and procedures. */
import type { NumberType } from './numbers.ts';

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** An element of a table (§4.4.2): a whole word, or with `part` a field. */
export interface TableElement {
  readonly name: string;
  /** The type that it reads as: UNSIGNED(t,f) reads as FIXED(t+1,f), and so on. */
  readonly type: NumberType;
  /** The word that holds its lowest bit. What does not fit continues in the word before. */
  readonly word: number;
  readonly part?: { readonly position: number; readonly bits: number; readonly signed: boolean };
}

export interface TableShape {
  readonly width: number;
  readonly length: number;
}

/**
 * One name of a data declaration: a scalar if it has no bounds, else an array. A table is an
 * INTEGER array of all its words, from 0.
 */
export interface Item {
  readonly name: string;
  readonly type: NumberType;
  readonly bounds: readonly Bounds[];
  readonly table?: TableShape & { readonly elements: readonly TableElement[] };
}

/** Where the items of a declaration lie. They follow one another with no gaps (§4.5). */
export type Storage =
  /** In each activation of the procedure or segment around it, with no value at first. */
  | { readonly kind: 'local' }
  /** For the whole run: data of an outermost block, and data with a preset sign. */
  | { readonly kind: 'static' }
  /** As static, and known to other objects by the names of its items. */
  | { readonly kind: 'common' }
  /** One item that another object defines. */
  | { readonly kind: 'external' }
  /** One item at this byte address. */
  | { readonly kind: 'absolute'; readonly address: number }
  /**
   * From `offset` bytes after the first element of the item `base`. The offset may be negative,
   * and the overlay may reach past either end of the base's declaration, which then needs room.
   */
  | { readonly kind: 'overlay'; readonly base: string; readonly offset: number };

/** One entry of a Typelist (§8.3.4): what a procedure expects of an actual parameter. */
export type ParameterType =
  | { readonly mode: 'value' | 'location' | 'array'; readonly type: NumberType }
  | { readonly mode: 'table' | 'label' | 'switch' | 'value-pair' | 'location-pair' }
  | { readonly mode: 'procedure'; readonly result: NumberType | undefined };

export interface Signature {
  readonly result: NumberType | undefined;
  readonly parameters: readonly ParameterType[];
}

/** The assembly text of a CODE statement (Appendix E), and how its operands are to be passed. */
export interface CodeText {
  readonly template: string;
  /** Outputs first, as the template numbers them. */
  readonly operands: readonly {
    readonly constraint: string;
    readonly output: boolean;
    readonly type: NumberType;
    /** Set for an input that is written as a constant: an integer's value, or else its kind. */
    readonly constant?: number | 'real' | 'address';
  }[];
  readonly clobbers: readonly string[];
}

/** Bytes that a declaration starts with, `offset` bytes from its beginning. */
export interface Chunk {
  readonly offset: number;
  readonly bytes: readonly number[];
}
