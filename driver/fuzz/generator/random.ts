/** Chance that can be repeated: one seed gives the same choices on every machine. */

/** A weight, and a way to make something. The way may find that it cannot be used just here. */
export type Choice<T> = readonly [weight: number, make: () => T | undefined];

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x2c1b_3c6d) ^ Math.floor(seed / 2 ** 32);
  }

  /** Any 32-bit integer: a counter, scrambled so that each of its bits affects all the others. */
  word(): number {
    this.state = (this.state + 0x9e37_79b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85eb_ca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2_ae35);
    return bits ^ (bits >>> 16);
  }

  /** Both ends are included. */
  between(low: number, high: number): number {
    return low + ((this.word() >>> 0) % (high - low + 1));
  }

  percent(chance: number): boolean {
    return this.between(0, 99) < chance;
  }

  /** One of a list that is not empty. */
  pick<T>(list: readonly T[]): T {
    return list[this.between(0, list.length - 1)];
  }

  /** One of a list that may be empty. It favours the end, where the nearest declarations are. */
  recent<T>(list: readonly T[]): T | undefined {
    if (list.length === 0) return undefined;
    return this.pick(this.percent(40) ? list.slice(-3) : list);
  }

  several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  /** Draws by weight until a choice gives something. At least one of them must always do so. */
  choose<T>(choices: readonly Choice<T>[]): T {
    let ticket = this.between(
      1,
      choices.reduce((sum, [weight]) => sum + weight, 0),
    );
    const drawn = choices.findIndex(([weight]) => {
      ticket -= weight;
      return ticket <= 0;
    });
    return choices[drawn][1]() ?? this.choose(choices.toSpliced(drawn, 1));
  }
}
