/** The data of a flow program, and the operand that is the address of each piece. */
import type { Kind, Sort } from '../framework/language.ts';
import type { Flow, Operand, Slot } from '../languages/flow.ts';
import type { Closed } from '../languages/procedure-steps.ts';
import { roundUpToWord } from '../storage/layout.ts';
import { bytesOf } from '../storage/sizes.ts';

type Store = Kind<typeof Closed, 'Store'>;

export const staticAddress = (name: string): Operand => ({ space: 'static', name, offset: 0 });

export class FlowData {
  readonly data: Sort<typeof Flow, 'datum'>[] = [];
  private readonly addresses = new Map<string, Operand>();
  /** A pass may have put one string in several places, but it still has one address. */
  private readonly texts = new Map<readonly number[], Operand>();

  constructor(private readonly fresh: (hint: string) => string) {}

  addGlobal({ items: [item], storage, initial, shared, span }: Store): void {
    const [name, size] = [item.name, bytesOf(item)];
    if (storage.kind === 'absolute') {
      this.data.push({ kind: 'Absolute', span, name, address: storage.address, size });
      this.addresses.set(name, storage.address | 0);
    } else if (storage.kind !== 'external') {
      this.data.push({ kind: 'Static', span, name, size, initial, pointers: [], shared });
    }
  }

  addLocal({ items: [item] }: Store): Slot {
    this.addresses.set(item.name, { space: 'frame', name: item.name, offset: 0 });
    return { name: item.name, size: bytesOf(item) };
  }

  addressOf(name: string): Operand {
    return this.addresses.get(name) ?? staticAddress(name);
  }

  addressOfText({ bytes, span }: Kind<typeof Closed, 'Text'>): Operand {
    const known = this.texts.get(bytes);
    if (known) return known;
    const [name, size] = [this.fresh('text'), roundUpToWord(bytes.length)];
    const initial = [{ offset: 0, bytes }];
    this.data.push({ kind: 'Static', span, name, size, initial, pointers: [], shared: [] });
    const address = staticAddress(name);
    this.texts.set(bytes, address);
    return address;
  }
}
