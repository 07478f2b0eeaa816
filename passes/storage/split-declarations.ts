/**
 * Gives each variable a declaration of its own, where nothing depends on its neighbours.
 *
 *   INTEGER i, j, k   =>   INTEGER i; INTEGER j; INTEGER k
 *
 * The variables of one declaration lie side by side (§4.5), so the address of one reaches them
 * all. Apart, `i` can live in a register although `k` is passed as a LOCATION. Arrays are never
 * parted, since a subscript may run from one into the next.
 */
import type { Kind, ProgramOf, Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { walk } from '../framework/walk.ts';
import { Explicit } from '../languages/explicit.ts';
import { paint } from './images.ts';
import { bytesOf } from './sizes.ts';

type L = typeof Explicit;
type Store = Kind<L, 'Store'>;

/** The variables from whose address the program, or code that we cannot see, may stray. */
function anchorsOf(program: ProgramOf<L>, isWhole: boolean): Set<string> {
  const [anchors, passed, valuePairs] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let calleesMayStray = !isWhole;
  const pass = ({ reference }: { reference: Sort<L, 'reference'> }, descend: () => void): void => {
    if (reference.kind === 'Variable') passed.add(reference.name);
    descend();
  };
  walk(Explicit, program, {
    Store({ storage }) {
      if (storage.kind === 'overlay') anchors.add(storage.base);
    },
    PairFormal({ name, byLocation }) {
      if (!byLocation) valuePairs.add(name);
    },
    Address({ reference }, descend) {
      if (reference.kind === 'Variable') anchors.add(reference.name);
      if (reference.kind === 'Indirect') calleesMayStray = true;
      if (reference.kind === 'PairValue' && !valuePairs.has(reference.name)) calleesMayStray = true;
      descend();
    },
    LocationActual: pass,
    CodedLocation: pass,
  });
  return calleesMayStray ? new Set([...anchors, ...passed]) : anchors;
}

function apart(store: Store): Store[] {
  const image = paint(new Map(), store.initial);
  return store.items.map((item, i) => {
    const size = bytesOf(item);
    const bytes = Array.from({ length: size }, (_, at) => image.get(i * size + at) ?? 0);
    return { ...store, items: [item], initial: image.has(i * size) ? [{ offset: 0, bytes }] : [] };
  });
}

export const splitDeclarations = definePass(
  'split-declarations',
  Explicit,
  Explicit,
  (program, { settings }) => {
    const isWhole = settings.linking === 'whole';
    const anchors = anchorsOf(program, isWhole);
    const mayBeSplit = ({ items, storage: { kind } }: Store): boolean =>
      items.length > 1 &&
      (kind === 'local' || kind === 'static' || (kind === 'common' && isWhole)) &&
      items.every(({ name, bounds }) => bounds.length === 0 && !anchors.has(name));
    return { Store: (store) => (mayBeSplit(store) ? apart(store) : store) };
  },
);
