/** Gives the procedures and static data of a flow program their addresses and first contents. */
import { entry } from '../../passes/analysis/tables.ts';
import type { FlowProgram } from '../../passes/languages/flow.ts';
import { linuxSymbol } from '../../passes/languages/routines.ts';
import { type Memory, PAGE_SIZE } from '../../runtime/memory.ts';

const codeStart = 0x1000;
const dataStart = 0x1000_0000;
/** Some ABSOLUTE data is in the way, so try this much further on. */
const stride = 256 * PAGE_SIZE;

export function loadProgram(
  { data, procedures }: Pick<FlowProgram, 'data'> & { procedures: readonly { name: string }[] },
  memory: Memory,
): Map<string, number> {
  const names = [linuxSymbol, ...procedures.map(({ name }) => name)];
  const addresses = new Map(names.map((name, index) => [name, codeStart + 4 * index]));
  for (const datum of data.filter((each) => each.kind === 'Absolute')) {
    memory.map(datum.address, datum.size);
    addresses.set(datum.name, datum.address);
  }

  const statics = data.filter((each) => each.kind === 'Static');
  const room = ({ size }: { size: number }): number => Math.ceil(size / 4) * 4;
  const total = statics.reduce((sum, datum) => sum + room(datum), 0);
  let next = dataStart;
  while (!memory.isFree(next, total)) next += stride;
  memory.map(next, total);
  for (const datum of statics) {
    addresses.set(datum.name, next);
    for (const { name, offset } of datum.shared) addresses.set(name, next + offset);
    next += room(datum);
  }

  for (const { name, initial, pointers } of statics) {
    const start = entry(addresses, name);
    for (const { offset, bytes } of initial) {
      memory.writeBytes(start + offset, Uint8Array.from(bytes));
    }
    for (const { offset, to } of pointers) {
      memory.write32(start + offset, (addresses.get(to.name) ?? 0) + to.offset);
    }
  }
  return addresses;
}
