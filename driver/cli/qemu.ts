/** Runs an executable under QEMU. */
import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../errors.ts';

/** Without `input`, the program has this process's own streams, and all the time that it likes. */
export function runQemu(
  executable: Uint8Array,
  input?: string | Uint8Array,
): SpawnSyncReturns<string> {
  const folder = mkdtempSync(join(tmpdir(), 'coral66-'));
  try {
    const path = join(folder, 'program');
    writeFileSync(path, executable, { mode: 0o755 });
    const streams =
      input === undefined ? ({ stdio: 'inherit' } as const) : { input, timeout: 60_000 };
    const result = spawnSync('qemu-m68k', ['-cpu', 'm68000', path], {
      ...streams,
      encoding: 'latin1',
    });
    if (result.error?.message.includes('ENOENT'))
      throw new UsageError('qemu-m68k is not installed (on Debian it is in qemu-user)');
    return result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
