/** Where the tree interpreter puts things: serial allocation (§4.5) and overlays (§4.8). */
import type { Item } from '../../passes/languages/declarations.ts';
import type { TreeNode } from '../../passes/languages/trees.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { Frame } from './state.ts';

export type DataDeclaration = TreeNode<'Data' | 'Store'>;

/** A declaration with all that overlays it. Offsets count from the declaration's first item. */
export interface Area {
  readonly owner: DataDeclaration;
  readonly items: { readonly item: Item; readonly offset: number }[];
  low: number;
  high: number;
}

export const sizeOf = ({ type, bounds }: Item): number =>
  bounds.reduce((size, { lower, upper }) => size * (upper - lower + 1), type.bits / 8);

const wordsUp = (bytes: number): number => Math.ceil(bytes / 4) * 4;

export class Layout {
  readonly areas = new Map<DataDeclaration, Area>();
  private readonly strings = new Map<readonly number[], number>();
  private next = 0x0100_0000;

  constructor(
    declarations: readonly DataDeclaration[],
    private readonly memory: Memory,
    readonly padding: number,
  ) {
    const places = new Map<string, { area: Area; offset: number }>();
    for (const owner of declarations) {
      const { storage } = owner;
      const base = storage.kind === 'overlay' ? places.get(storage.base) : undefined;
      const area = base?.area ?? { owner, items: [], low: 0, high: 0 };
      let offset = base && storage.kind === 'overlay' ? base.offset + storage.offset : 0;
      area.low = Math.min(area.low, -wordsUp(-offset));
      for (const item of owner.items) {
        places.set(item.name, { area, offset });
        area.items.push({ item, offset });
        offset += sizeOf(item);
      }
      area.high = Math.max(area.high, wordsUp(offset));
      if (!base) this.areas.set(owner, area);
    }
  }

  /** Room for static data, clear of ABSOLUTE data, which is mapped first. */
  allocate(size: number, absolute: readonly Area[] = this.absoluteAreas()): number {
    for (const { owner, low, high } of absolute) {
      const at = owner.storage.kind === 'absolute' ? owner.storage.address : 0;
      const overlaps = this.next < at + high && at + low < this.next + this.padding + size;
      if (overlaps) this.next = wordsUp(at + high);
    }
    const address = this.next + this.padding;
    this.next = address + wordsUp(size);
    this.memory.map(address, Math.max(size, 1));
    return address;
  }

  private absolute?: Area[];

  private absoluteAreas(): Area[] {
    const address = ({ owner: { storage } }: Area): number =>
      storage.kind === 'absolute' ? storage.address : -1;
    this.absolute ??= [...this.areas.values()]
      .filter((area) => address(area) >= 0)
      .sort((a, b) => address(a) - address(b));
    return this.absolute;
  }

  /** Each string in the program's text has one place, however often it is evaluated. */
  addressOfString(bytes: readonly number[]): number {
    const known = this.strings.get(bytes);
    if (known) return known;
    const address = this.allocate(bytes.length);
    this.memory.writeBytes(address, Uint8Array.from(bytes));
    this.strings.set(bytes, address);
    return address;
  }
}

/** Gives each name of an area its storage, which begins at `start`. */
export function bindArea({ items, low, high }: Area, start: number, frame: Frame): void {
  const end = start + high - low;
  for (const { item, offset } of items) {
    const address = start - low + offset;
    frame.bindings.set(item.name, { is: 'data', address, start, end, bounds: item.bounds });
  }
}
