/** What each name means at one point of the program (chapter 3). */
import type { Context } from '../framework/context.ts';
import type { Kind, KindOf, Sort, SortName } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import type {
  Bounds,
  ParameterType,
  Signature,
  Storage,
  TableElement,
  TableShape,
} from '../languages/declarations.ts';
import type { NumberType, Rational } from '../languages/numbers.ts';
import type { Resolved } from '../languages/resolved.ts';
import type { Identifier } from '../languages/syntax.ts';
import { significant } from '../text/extensions.ts';

export type Out<S extends SortName<typeof Resolved>> = Sort<typeof Resolved, S>;
export type OutForm<K extends KindOf<typeof Resolved>> = Kind<typeof Resolved, K>;

/** A signature that also has the Typelist of each procedure parameter, where one was given. */
export interface Heading extends Signature {
  readonly parameters: readonly (ParameterType & { readonly inner?: Signature })[];
}

export interface Constant {
  readonly value: Rational;
  readonly real: boolean;
  /** Set for an integer that is LONG whatever its value, such as HEX(FFFFFFFFFFFFFFFF). */
  readonly long?: boolean;
}

/** The declaration that owns some storage. An overlay with a preset sign makes it static. */
export interface Home {
  storage: Storage;
}

type Named = { readonly name: string; readonly home?: Home };

export type Meaning =
  | (Named & { is: 'variable'; type: NumberType; form: 'Variable' | 'Indirect' | 'PairValue' })
  | (Named & { is: 'array'; type: NumberType; bounds: readonly Bounds[] | undefined })
  | (Named & { is: 'table'; shape: TableShape })
  | { is: 'table element'; table: string; shape: TableShape; element: TableElement }
  | (Named & { is: 'label'; formal: boolean })
  | (Named & { is: 'switch' })
  | (Named & { is: 'procedure'; heading: Heading })
  | (Constant & { is: 'constant' })
  /** Its declaration had an error, so its uses pass without another. */
  | { is: 'mistake' };

export interface Entry {
  readonly meaning: Meaning;
  readonly span: Span;
  readonly depth: number;
}

export class Scopes {
  /** For each spelling, its declarations from the outermost inwards. */
  private readonly entries = new Map<string, Entry[]>();
  private readonly blocks: string[][] = [[]];

  constructor(private readonly context: Context) {}

  /** 0 among the communicators, 1 in an outermost block. */
  get depth(): number {
    return this.blocks.length - 1;
  }

  find(text: string): Entry | undefined {
    return this.entries.get(significant(text, this.context))?.at(-1);
  }

  visibleNames(): string[] {
    return this.blocks.flat();
  }

  /** Gives the name a meaning in this block, in place of any that it has here already. */
  set({ text, span }: Identifier, meaning: Meaning): void {
    const key = significant(text, this.context);
    const entries = this.entries.get(key) ?? [];
    entries.push({ meaning, span, depth: this.depth });
    this.entries.set(key, entries);
    this.blocks[this.depth].push(key);
  }

  declare(name: Identifier, meaning: Meaning): void {
    const earlier = this.find(name.text);
    // A program's own global wins over one from the standard headers.
    const givesWay = earlier?.meaning.is === 'mistake' || earlier?.span.file.builtIn;
    if (earlier?.depth !== this.depth || givesWay) {
      this.set(name, meaning);
      return;
    }
    const place = this.depth === 0 ? 'a communicator' : 'this block';
    this.clash(name, earlier.span, `is already declared in ${place}`);
    if (earlier.meaning.is !== meaning.is) this.set(name, { is: 'mistake' });
  }

  /** Reports at whichever of two declarations comes second: labels are declared out of turn. */
  clash({ text, span }: Identifier, other: Span, complaint: string): void {
    const isFirst = other.file === span.file && other.start > span.start;
    const [first, second] = isFirst ? [span, other] : [other, span];
    this.context.error(second, `'${text}' ${complaint}`, {
      section: '3.2',
      notes: [{ span: first, message: 'the other declaration is here' }],
    });
  }

  inBlock<T>(resolve: () => T): T {
    this.blocks.push([]);
    const result = resolve();
    for (const key of this.blocks.pop() ?? []) this.entries.get(key)?.pop();
    return result;
  }
}
