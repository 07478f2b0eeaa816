/**
 * Gathers the locals that inner procedures use into one record, their owner's frame.
 *
 *   INTEGER ARRAY i[0:0]; INTEGER ARRAY j[0:0]; ... &j
 *     =>   INTEGER ARRAY p.frame[0:2]; ... &p.frame + 8
 *
 * One address is then enough to find them all. The first word is left free for a static link.
 */
import { definePass } from '../framework/pass.ts';
import { WithVolatile } from '../languages/procedure-steps.ts';
import { localWords } from '../storage/layout.ts';
import { bytesOf } from '../storage/sizes.ts';
import { blockOf, bodiesOf } from './bodies.ts';
import { frameName, outerUses } from './nesting.ts';
import { plus } from './nodes.ts';

export const gatherFrames = definePass('gather-frames', WithVolatile, WithVolatile, (program) => {
  const bodies = bodiesOf(program);
  const captured = new Set(outerUses(bodies).map(({ name }) => name));
  if (captured.size === 0) return {};
  const places = new Map<string, { frame: string; offset: number }>();
  const sizes = new Map<string, number>();
  for (const { name, block } of bodies) {
    for (const node of block.declarations) {
      if (node.kind !== 'Store' || !captured.has(node.items[0].name)) continue;
      const offset = sizes.get(name) ?? 4;
      places.set(node.items[0].name, { frame: frameName(name), offset });
      sizes.set(name, offset + bytesOf(node.items[0]));
    }
  }

  return {
    Store: (store) => (captured.has(store.items[0].name) ? [] : store),
    AddressOf(node, { make }) {
      const place = places.get(node.name);
      return place ? plus(make.AddressOf({ name: place.frame }), place.offset, make) : node;
    },
    Procedure(procedure, { make }) {
      const [size, block] = [sizes.get(procedure.name), blockOf(procedure)];
      if (!size) return procedure;
      const frame = make.Store(localWords(frameName(procedure.name), size));
      return { ...procedure, body: { ...block, declarations: [frame, ...block.declarations] } };
    },
  };
});
