/** The table of symbols, with the numbered labels that `1b` and `1f` refer to. */
import { refuse } from './errors.ts';
import type { AssemblySymbol, Expression, Label } from './model.ts';

export function isDefined({ label, equals, common }: AssemblySymbol): boolean {
  return label !== undefined || equals !== undefined || common !== undefined;
}

/** Whether the symbol stays out of the object's table. */
export function isTemporary({ name }: AssemblySymbol): boolean {
  return /^(\.L|\d|\.$)/.test(name);
}

export class Symbols {
  readonly byName = new Map<string, AssemblySymbol>();
  private readonly memories: Map<string, unknown>[] = [];
  /** Counts the uses of `.`, `1b` and `1f`, whose meanings change from line to line. */
  private passingUses = 0;

  constructor(private readonly here: () => Label) {}

  get(name: string): AssemblySymbol {
    if (name === '.' || (name[0] >= '0' && name[0] <= '9')) this.passingUses++;
    if (name === '.') return { name, label: this.here() };
    let symbol = this.byName.get(name);
    if (!symbol) {
      symbol = { name };
      this.byName.set(name, symbol);
    }
    return symbol;
  }

  /**
   * Makes a cache for the meanings of texts, which lasts while their symbols keep their values.
   * Compilers repeat themselves, so this saves most of the work of parsing.
   */
  cache<Meaning>(): (text: string, work: () => Meaning) => Meaning {
    const memory = new Map<string, Meaning>();
    this.memories.push(memory);
    return (text, work) => {
      const known = memory.get(text);
      if (known) return known;
      const { passingUses } = this;
      const meaning = work();
      if (this.passingUses === passingUses) memory.set(text, meaning);
      return meaning;
    };
  }

  /** A symbol that is about to get its one definition. */
  fresh(name: string): AssemblySymbol {
    const symbol = this.get(name);
    return isDefined(symbol) ? refuse(`'${name}' is already defined`) : symbol;
  }

  defineLabel(name: string): void {
    if (!/^\d+$/.test(name)) {
      this.fresh(checkedName(name)).label = this.here();
      return;
    }
    // The label that `1f` has meant so far is what `1b` means from now on.
    const symbol = this.get(`${name}f`);
    symbol.label = this.here();
    this.byName.delete(symbol.name);
    this.byName.set(`${name}b`, symbol);
  }

  /** A name can be set again: earlier uses keep the earlier symbol, and so the earlier value. */
  set(name: string, equals: Expression, line: number): void {
    for (const memory of this.memories) memory.clear();
    const earlier = this.get(name);
    if (earlier.equals === undefined) Object.assign(this.fresh(name), { equals, line });
    else this.byName.set(name, { ...earlier, equals, line });
  }
}

export function checkedName(text = ''): string {
  return /^[A-Za-z_.$][\w.$]*$/.test(text) ? text : refuse(`expected a name, found '${text}'`);
}
