import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Memory, STACK_SIZE } from '../../runtime/memory.ts';

function memoryWith(address, size) {
  const memory = new Memory();
  memory.map(address, size);
  return memory;
}

function faults(access, message) {
  assert.throws(access, ({ ending }) => ending.kind === 'error' && ending.message === message);
}

test('values are big-endian, within a page and across two', () => {
  const memory = memoryWith(0x1000, 0x2000);
  for (const address of [0x1000, 0x1ffe]) {
    memory.write32(address, 0xfedc_ba98);
    assert.equal([...memory.readBytes(address, 4)], [0xfe, 0xdc, 0xba, 0x98]);
    assert.equal([memory.read8(address), memory.read16(address)], [0xfe, 0xfedc]);
    memory.write8(address + 3, 0x101);
    assert.is(memory.read32(address), 0xfedc_ba01 | 0);
  }
});

test('a long run of bytes comes back as it went in', () => {
  const memory = memoryWith(0x1000, 0x20_0000);
  const bytes = Uint8Array.from({ length: 0x18_0000 }, (_, index) => index % 251);
  memory.writeBytes(0x1235, bytes);
  assert.is(Buffer.compare(memory.readBytes(0x1235, bytes.length), bytes), 0);
});

test('an address may be signed or unsigned, and a huge mapping is usable', () => {
  const memory = memoryWith(0x1000, 0xffff_f000);
  memory.write16(-2, 7);
  assert.is(memory.read16(0xffff_fffe), 7);
});

test('bad accesses are named', () => {
  const memory = memoryWith(0x1000, 1);
  const bottom = memory.mapStack() - STACK_SIZE;
  faults(() => memory.read8(0), 'address 0x00000000 is outside memory');
  faults(() => memory.read32(0x1ffe), 'address 0x00002000 is outside memory');
  faults(() => memory.read32(0x1001), 'word access at odd address 0x00001001');
  faults(() => memory.write32(0x1001, 0), 'word access at odd address 0x00001001');
  faults(() => memory.write32(bottom - 4, 0), 'stack overflow');
});

test('mappings join and split, and only unmapping loses bytes', () => {
  const memory = memoryWith(0x1000, 0x1000);
  memory.map(0x3000, 0x1000);
  assert.equal([memory.isMapped(0x1000, 0x3000), memory.isFree(0x2000, 0x1000)], [false, true]);
  memory.map(0x2000, 1);
  assert.equal([memory.isMapped(0x1000, 0x3000), memory.isFree(0x2000, 0x1000)], [true, false]);
  memory.write8(0x2000, 5);
  memory.forbid(0x2000, 1);
  faults(() => memory.read8(0x2000), 'address 0x00002000 is outside memory');
  assert.ok(memory.isMapped(0x1fff) && memory.isMapped(0x3000));
  memory.map(0x2000, 1);
  assert.is(memory.read8(0x2000), 5);
  memory.unmap(0x2000, 1);
  memory.map(0x2000, 1);
  assert.is(memory.read8(0x2000), 0);
});

test.run();
