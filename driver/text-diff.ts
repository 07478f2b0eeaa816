/** Finds which lines differ between two dumps. */

export interface Change {
  readonly mark: ' ' | '-' | '+';
  readonly text: string;
  /** The line's index in the old text if it is removed, and otherwise in the new. */
  readonly index: number;
}

type Pair = readonly [before: number, after: number];

/** The longest selection of pairs whose first members rise, by patience sorting. */
function longestRising(pairs: readonly Pair[]): Pair[] {
  const tops: number[] = [];
  const previous = pairs.map(([value], i) => {
    let [low, high] = [0, tops.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[tops[middle]][0] < value) low = middle + 1;
      else high = middle;
    }
    tops[low] = i;
    return low > 0 ? tops[low - 1] : -1;
  });
  const chosen = [];
  for (let i = tops.at(-1) ?? -1; i >= 0; i = previous[i]) chosen.push(pairs[i]);
  return chosen.reverse();
}

/** Where each line stands in a stretch of text. */
function places(lines: readonly string[], from: number, to: number): Map<string, number[]> {
  const found = new Map<string, number[]>();
  for (let i = from; i < to; i++) {
    const indexes = found.get(lines[i]) ?? [];
    indexes.push(i);
    found.set(lines[i], indexes);
  }
  return found;
}

/**
 * A patience diff: lines that occur once on each side are matched first, and the stretches between
 * them are compared in the same way.
 */
export function diffLines(before: readonly string[], after: readonly string[]): Change[] {
  const changes: Change[] = [];
  const keep = (index: number): number => changes.push({ mark: ' ', text: after[index], index });

  function anchors([a, b]: Pair, [aEnd, bEnd]: Pair): Pair[] {
    const old = places(before, a, aEnd);
    const shared = [...places(after, b, bEnd)].flatMap(([text, here]) => {
      const there = old.get(text);
      return there ? [{ there, here }] : [];
    });
    const unique = shared.filter(({ there, here }) => there.length + here.length === 2);
    const chosen = unique.length > 0 ? unique : shared;
    return longestRising(chosen.map(({ there, here }) => [there[0], here[0]]));
  }

  function compare([a, b]: Pair, [aEnd, bEnd]: Pair): void {
    for (; a < aEnd && b < bEnd && before[a] === after[b]; a++) keep(b++);
    const matched = a < aEnd && b < bEnd ? anchors([a, b], [aEnd, bEnd]) : [];
    for (const anchor of matched) {
      compare([a, b], anchor);
      keep(anchor[1]);
      [a, b] = [anchor[0] + 1, anchor[1] + 1];
    }
    if (matched.length > 0) {
      compare([a, b], [aEnd, bEnd]);
      return;
    }
    for (; a < aEnd; a++) changes.push({ mark: '-', text: before[a], index: a });
    for (; b < bEnd; b++) changes.push({ mark: '+', text: after[b], index: b });
  }

  compare([0, 0], [before.length, after.length]);
  return changes;
}

const linesAround = 2;

/** The changed lines marked `-` or `+`, with a little around them and `...` for the rest. */
export function showChanges(before: readonly string[], after: readonly string[]): string {
  const changes = diffLines(before, after);
  const isShown = changes.map((_, i) =>
    changes.slice(Math.max(0, i - linesAround), i + linesAround + 1).some((c) => c.mark !== ' '),
  );
  return changes
    .map(({ mark, text }, i) => {
      if (isShown[i]) return `${mark} ${text}`.trimEnd().concat('\n');
      return isShown[i - 1] || (i === 0 && isShown.includes(true)) ? '  ...\n' : '';
    })
    .join('');
}
