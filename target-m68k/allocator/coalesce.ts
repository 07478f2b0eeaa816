/**
 * Merges the two ends of each copy, busiest first, where that cannot make the graph harder to
 * colour. This is Briggs's test, with George's to fall back on.
 */
import type { Colours, Interference, Value } from './interference.ts';

export function merged(value: Value): Value {
  if (!value.mergedInto) return value;
  value.mergedInto = merged(value.mergedInto);
  return value.mergedInto;
}

export function countOf(colours: Colours): number {
  let count = 0;
  for (let rest = colours; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** A node with fewer neighbours than colours can always be coloured, so it threatens nobody. */
const isCrowded = ({ neighbours, allowed }: Value): boolean => neighbours.size >= countOf(allowed);

/**
 * Beyond this, looking at all of a node's neighbours for each of its copies would take too long.
 */
const manyNeighbours = 200;

function isSafe(small: Value, large: Value, allowed: Colours): boolean {
  const threatens = (other: Value): boolean => (other.allowed & allowed) !== 0 && isCrowded(other);
  let threats = 0;
  for (const other of small.neighbours)
    if (threatens(other) && !large.neighbours.has(other)) threats++;
  if (threats === 0 && (allowed === large.allowed || large.neighbours.size > manyNeighbours))
    return true;
  if (large.neighbours.size > manyNeighbours) return false;
  for (const other of large.neighbours) if (threatens(other)) threats++;
  return threats < countOf(allowed);
}

export function coalesce({ copies }: Interference): void {
  for (const { a, b } of copies.sort((x, y) => y.weight - x.weight)) {
    const ends = [merged(a), merged(b)];
    const size = (value: Value): number => value.neighbours.size + value.registers.length;
    const [small, large] = size(ends[0]) < size(ends[1]) ? ends : ends.reverse();
    const allowed = small.allowed & large.allowed;
    if (
      small === large ||
      allowed === 0 ||
      small.neighbours.has(large) ||
      !isSafe(small, large, allowed)
    )
      continue;
    for (const other of small.neighbours) {
      other.neighbours.delete(small);
      other.neighbours.add(large);
      large.neighbours.add(other);
    }
    for (const register of small.registers) large.registers.push(register);
    for (const partner of small.partners) large.partners.push(partner);
    large.allowed = allowed;
    large.cost += small.cost;
    small.mergedInto = large;
  }
}
