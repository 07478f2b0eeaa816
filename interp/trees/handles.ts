/** Words that stand for labels and procedures, which in a tree have no addresses. */
import type { Binding, Frame } from './state.ts';

const firstHandle = 0x100;

export class Handles {
  private readonly bindings: Binding[] = [];

  /** The same name in the same activation always gets the same word. */
  wordFor(binding: Binding, from: Frame): number {
    let home = 'frame' in binding ? binding.frame : from;
    while (!('frame' in binding) && home.outer) home = home.outer;
    const name = 'node' in binding ? binding.node.name : 'name' in binding ? binding.name : '';
    home.handles ??= new Map();
    const word = home.handles.get(name) ?? firstHandle + this.bindings.push(binding) - 1;
    home.handles.set(name, word);
    return word;
  }

  bindingOf(word: number): Binding | undefined {
    return this.bindings[word - firstHandle];
  }
}
