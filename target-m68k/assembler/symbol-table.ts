/** Turns the assembler's symbols into the object's, and tells relocations which one to name. */
import type { ObjectSymbol } from '../elf/object.ts';
import type { Assembly } from './assembly.ts';
import { type AssemblyError, attempt, refuse } from './errors.ts';
import { evaluate, isConstant } from './evaluate.ts';
import { type AssemblySymbol, offsetOf } from './model.ts';
import { isDefined, isTemporary } from './symbols.ts';

type Place = Pick<ObjectSymbol, 'section' | 'value'>;

/** Absent for a name that only stands for something that the linker must find. */
function placeOf(symbol: AssemblySymbol): Place | undefined {
  if (symbol.common) return { section: 'common', value: symbol.common.alignment };
  if (!isDefined(symbol)) return { section: 'undefined', value: 0 };
  const value = evaluate(symbol, true);
  if (!value || value.minus) return undefined;
  const constant = Number(BigInt.asUintN(32, value.constant));
  if (!value.plus) return { section: 'absolute', value: constant };
  const { label } = value.plus;
  return label && { section: label.section.index, value: (offsetOf(label) + constant) >>> 0 };
}

function sizeOf({ name, size = 0n }: AssemblySymbol): number {
  const value = evaluate(size, true);
  if (!value || !isConstant(value)) refuse(`the size of '${name}' is not a number`);
  return Number(value.constant);
}

export class SymbolTable {
  /** Starts with a symbol for each section, so that those share their numbers. */
  readonly entries: ObjectSymbol[] = [];
  private readonly numbers = new Map<AssemblySymbol, number>();

  constructor({ sections, symbols }: Assembly, errors: AssemblyError[]) {
    for (const { index } of sections.values()) this.entries.push(sectionSymbol(index));
    for (const symbol of symbols.byName.values()) {
      if (isTemporary(symbol) && !symbol.binding) continue;
      attempt(errors, symbol.line ?? 1, () => this.add(symbol));
    }
  }

  /** A local label is named by way of its section, so it need not be in the table itself. */
  reference(symbol: AssemblySymbol): { symbol: number; addend: number } {
    const { label, binding = 'local', name } = symbol;
    if (label && binding === 'local') {
      return { symbol: label.section.index, addend: offsetOf(label) };
    }
    const number = this.numbers.get(symbol) ?? refuse(`the label '${name}' is not defined`);
    return { symbol: number, addend: 0 };
  }

  private add(symbol: AssemblySymbol): void {
    const { name, type = 'none' } = symbol;
    const place = placeOf(symbol);
    if (!place) return;
    const isOwn = place.section !== 'undefined' && place.section !== 'common';
    const binding = isOwn || symbol.binding === 'weak' ? (symbol.binding ?? 'local') : 'global';
    this.entries.push({ name, binding, type, size: sizeOf(symbol), ...place });
    this.numbers.set(symbol, this.entries.length - 1);
  }
}

export function sectionSymbol(section: number): ObjectSymbol {
  return { name: '', binding: 'local', type: 'section', section, value: 0, size: 0 };
}
