/**
 * Replaces each declared item by its offset in one area of plain words (§4.5, §4.8).
 *
 *   INTEGER a, b; OVERLAY b WITH INTEGER c, d   =>   INTEGER ARRAY a[0:2]
 *   d := b                                      =>   INTEGER AT[&a + 8] := INTEGER AT[&a + 4]
 *
 * An area holds a declaration with all its overlays, even those that stick out at either end. So
 * two names for one word now look alike, and two different areas never overlap.
 */
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import type { Chunk } from '../languages/declarations.ts';
import { LaidOut, LocalJumps } from '../languages/procedure-steps.ts';
import { declarationsOf } from '../procedures/bodies.ts';
import { plus } from '../procedures/nodes.ts';
import { chunksOf, type Image, paint } from './images.ts';
import { type Area, layOut, type Place, wordsItem } from './layout.ts';

type L = typeof LaidOut;

/** A name with a number after a dot belongs to one block, although it may overlay COMMON. */
const isLinkName = (name: string): boolean => !/\.\d+$/.test(name);

/** Where the presets of overlays meet, the later declaration wins. */
function initialOf({ presets, start }: Area): readonly Chunk[] {
  if (presets.length === 1 && presets[0].offset === start) return presets[0].chunks;
  const image: Image = new Map();
  for (const { chunks, offset } of presets) paint(image, chunks, offset - start);
  return chunksOf(image);
}

function storeOf(
  area: Area,
  { storage }: Kind<typeof LocalJumps, 'Store'>,
  isWhole: boolean,
  make: Make<L>,
): Sort<L, 'declaration'> {
  const { name, start, end } = area;
  const shared =
    storage.kind === 'common' && !isWhole ? area.items.filter((i) => isLinkName(i.name)) : [];
  return make.Store({
    items: [wordsItem(name, end - start)],
    storage:
      storage.kind === 'absolute' ? { ...storage, address: storage.address + start } : storage,
    initial: initialOf(area),
    shared: shared.map((item) => ({ ...item, offset: item.offset - start })),
  });
}

export const layOutStorage = definePass(
  'lay-out-storage',
  LocalJumps,
  LaidOut,
  (program, { settings }) => {
    const places = layOut(declarationsOf(program).filter((node) => node.kind === 'Store'));
    const addressOf = ({ area, offset }: Place, make: Make<L>): Sort<L, 'expression'> =>
      plus(make.AddressOf({ name: area.name }), offset - area.start, make);
    return {
      Store(store, { make }) {
        const area = places.get(store.items[0].name)?.area;
        if (!area || store.storage.kind === 'overlay') return [];
        return storeOf(area, store, settings.linking === 'whole', make);
      },
      Variable(variable, { make }) {
        const place = places.get(variable.name);
        return place ? make.At({ type: variable.type, address: addressOf(place, make) }) : variable;
      },
      AddressOf(node, { make }) {
        const place = places.get(node.name);
        return place ? addressOf(place, make) : node;
      },
      Address({ reference }) {
        if (reference.kind !== 'At') throw new Error(`${reference.name} has no address`);
        return reference.address;
      },
    };
  },
);
