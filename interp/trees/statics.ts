/** Gives static data its storage and its presets (§4.6), before the program starts. */
import type { Item } from '../../passes/languages/declarations.ts';
import type { TreeNode } from '../../passes/languages/trees.ts';
import { bindArea, type DataDeclaration, sizeOf } from './layout.ts';
import { roundConstant } from './numbers.ts';
import { requiredType } from './operands.ts';
import { elementPlace, type Place, store } from './places.ts';
import { dataNamed, type Frame } from './state.ts';

function* placesOf(item: Item, address: number, byElement: boolean): Generator<Place> {
  const { table, type } = item;
  if (table && byElement) {
    for (let entry = 0; entry < table.length; entry++) {
      for (const each of table.elements) yield elementPlace(address, table.width, entry, each);
    }
    return;
  }
  for (let at = 0; at < sizeOf(item); at += type.bits / 8) yield { type, address: address + at };
}

function preset({ items, presets, byElement, span }: TreeNode<'Data'>, frame: Frame): void {
  let next = 0;
  for (const item of items) {
    if (next >= presets.length) return;
    for (const place of placesOf(item, dataNamed(item.name, span, frame).address, byElement)) {
      if (next >= presets.length) return;
      const value = presets[next++];
      if (value) store(place, roundConstant(value, requiredType(place.type)), frame);
    }
  }
}

/** Gives a way to read back each area, by its name, when the program has ended. */
export function loadStatics(
  declarations: readonly DataDeclaration[],
  frame: Frame,
): () => Map<string, Uint8Array> {
  const { layout, memory } = frame.machine;
  const loaded: { name: string; start: number; size: number }[] = [];
  for (const area of layout.areas.values()) {
    const { storage, items } = area.owner;
    const size = area.high - area.low;
    if (storage.kind === 'local' || storage.kind === 'external') continue;
    const start = storage.kind === 'absolute' ? storage.address + area.low : layout.allocate(size);
    memory.map(start, size);
    bindArea(area, start, frame);
    // The library's own data is no part of a result: it may say where an engine put the heap.
    if (area.owner.span.file.builtIn) continue;
    // The compiler may give scalars a place each, unless something overlays them.
    const maySplit = items.length === area.items.length && items[0].bounds.length === 0;
    const alone = area.items.map(({ item, offset }) => ({
      name: item.name,
      start: start + offset,
      size: sizeOf(item),
    }));
    for (const each of maySplit ? alone : []) loaded.push(each);
    if (!maySplit || items[0].type.bits > 8) loaded.push({ name: items[0].name, start, size });
  }

  for (const declaration of declarations) {
    if (declaration.kind === 'Data') preset(declaration, frame);
    for (const { offset, bytes } of declaration.kind === 'Store' ? declaration.initial : []) {
      const { address } = dataNamed(declaration.items[0].name, declaration.span, frame);
      memory.writeBytes(address + offset, Uint8Array.from(bytes));
    }
  }
  return () =>
    new Map(loaded.map(({ name, start, size }) => [name, memory.readBytes(start, size)]));
}
