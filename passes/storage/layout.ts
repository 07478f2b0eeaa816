/** Works out where each declared item lies (§4.5, §4.8). */
import type { Chunk, Item, Storage } from '../languages/declarations.ts';
import { integerType } from '../languages/numbers.ts';
import { bytesOf } from './sizes.ts';

interface Declared {
  readonly items: readonly Item[];
  readonly storage: Storage;
  readonly initial: readonly Chunk[];
}

/** A declaration with its overlays. Offsets count from its first item, which gives it its name. */
export interface Area {
  readonly name: string;
  /** EXTERNAL data starts where its link name says, whatever lies over it. */
  readonly isExternal: boolean;
  /** The whole words that it covers. An overlay may make `start` negative. */
  start: number;
  end: number;
  readonly items: { readonly name: string; readonly offset: number }[];
  readonly presets: { readonly chunks: readonly Chunk[]; readonly offset: number }[];
}

export interface Place {
  readonly area: Area;
  readonly offset: number;
}

export const roundUpToWord = (bytes: number): number => 4 * Math.ceil(bytes / 4);

/** An array of so many bytes, which is all that an area is once it has been laid out. */
export const wordsItem = (name: string, bytes: number): Item => ({
  name,
  type: integerType,
  bounds: [{ lower: 0, upper: bytes / 4 - 1 }],
});

/** The fields of a laid-out Store of local data. */
export const localWords = (name: string, bytes: number): Declared & { shared: [] } => ({
  items: [wordsItem(name, bytes)],
  storage: { kind: 'local' },
  initial: [],
  shared: [],
});

/** The place of every item. An overlay must come after its base. */
export function layOut(declarations: readonly Declared[]): Map<string, Place> {
  const places = new Map<string, Place>();

  function startOf({ items, storage }: Declared): Place {
    const base = storage.kind === 'overlay' && places.get(storage.base);
    if (base) return { area: base.area, offset: base.offset + storage.offset };
    const [name, isExternal] = [items[0].name, storage.kind === 'external'];
    return { area: { name, isExternal, start: 0, end: 0, items: [], presets: [] }, offset: 0 };
  }

  for (const declared of declarations) {
    const { area, offset: first } = startOf(declared);
    let offset = first;
    for (const item of declared.items) {
      places.set(item.name, { area, offset });
      area.items.push({ name: item.name, offset });
      offset += bytesOf(item);
    }
    if (declared.initial.length > 0) area.presets.push({ chunks: declared.initial, offset: first });
    if (!area.isExternal) area.start = Math.min(area.start, 4 * Math.floor(first / 4));
    area.end = Math.max(area.end, roundUpToWord(offset));
  }
  return places;
}
