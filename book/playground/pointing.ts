/** Decides which rows of a dump came from the place in the source that is pointed at. */
import type { Row } from './protocol.ts';

export interface Pointed {
  /** The indexes of the rows that came from the narrowest piece of source round the pointer. */
  readonly exact: readonly number[];
  /** Those of all the rows that came from its line. */
  readonly near: readonly number[];
}

export function rowsFrom(rows: readonly Row[], offset: number, line: number): Pointed {
  const placed = rows.flatMap(({ place }, index) => (place ? { ...place, index } : []));
  const onLine = placed.filter((each) => each.line === line);
  // A line on which nothing starts may be the rest of a statement.
  const around = (onLine.length > 0 ? onLine : placed).filter(
    ({ from, to }) => from <= offset && offset <= to,
  );
  const narrowest = around.reduce((least, { from, to }) => Math.min(least, to - from), Infinity);
  return {
    exact: around.filter(({ from, to }) => to - from === narrowest).map(({ index }) => index),
    near: onLine.map(({ index }) => index),
  };
}
