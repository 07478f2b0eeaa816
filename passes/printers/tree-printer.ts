/** What the tree printer's cases are written against. */
import type { SortName } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import type { Table } from '../framework/walk.ts';
import type { Tree, TreeLanguage } from '../languages/trees.ts';

type TallSort = 'program' | 'segment' | 'declaration' | 'statement';

/** A node that is printed on lines of its own. */
export type Tall = Tree<TallSort>;

/** A node that is printed within a line. */
export type Flat = Tree<Exclude<SortName<TreeLanguage>, TallSort>>;

export interface TreePrinter {
  show(node: Flat): string;
  /** The nodes, with commas between. */
  list(nodes: readonly Flat[]): string;
  /** As `show`, but in brackets if the node has an infix operator that could be misread. */
  operand(node: Flat): string;
  print(node: Tall): void;
  /** Prints the nodes one level further in. */
  indented(nodes: readonly Tall[]): void;
  /** A statement on one line, for when it stands inside an expression. */
  inline(node: Tall): string;
  line(text: string, span: Span): void;
}

export type FlatCases = Table<Flat, TreePrinter, string>;
export type TallCases = Table<Tall, TreePrinter, void>;
