/** Files and the standard streams. Everything is synchronous, as a running program needs. */
import {
  chmodSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { limits } from '../../passes/limits.ts';
import type { Host } from '../../runtime/system.ts';
import { messageOf, placelessError, UsageError } from '../errors.ts';
import type { Input } from '../options.ts';

const codeOf = (thrown: unknown): unknown =>
  thrown instanceof Error && 'code' in thrown && thrown.code;

const reasons = new Map(
  Object.entries({
    ENOENT: 'no such file or folder',
    EISDIR: 'it is a folder',
    EACCES: 'permission denied',
    ENOTDIR: 'no such folder',
    ENOSPC: 'the disk is full',
  }),
);
const reasonFor = (thrown: unknown): string =>
  reasons.get(`${codeOf(thrown)}`) ?? messageOf(thrown);

/** Thrown when nobody is reading the output any more, which is no reason to complain. */
export class ClosedPipe extends Error {}

/** A terminal or pipe may say "not yet". */
function patiently<T>(attempt: () => T): T {
  for (;;) {
    try {
      return attempt();
    } catch (thrown) {
      if (codeOf(thrown) !== 'EAGAIN') throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

let standIn: Host | undefined;

/** Runs `action` with a host in place of the standard streams, as the book and the tests do. */
export function redirected<T>(host: Host, action: () => T): T {
  standIn = host;
  try {
    return action();
  } finally {
    standIn = undefined;
  }
}

export function write(file: 1 | 2, contents: string | Uint8Array): void {
  const bytes = typeof contents === 'string' ? Buffer.from(contents) : contents;
  if (standIn) {
    standIn.write(file, bytes);
    return;
  }
  try {
    for (let done = 0; done < bytes.length; ) done += patiently(() => writeSync(file, bytes, done));
  } catch (thrown) {
    if (codeOf(thrown) === 'EPIPE' || file === 2) throw new ClosedPipe();
    throw new UsageError(`cannot write to standard output: ${reasonFor(thrown)}`);
  }
}

function readSome(): Uint8Array {
  if (standIn) return standIn.read(65536);
  const buffer = new Uint8Array(65536);
  try {
    return buffer.subarray(
      0,
      patiently(() => readSync(0, buffer)),
    );
  } catch {
    return buffer.subarray(0, 0);
  }
}

export function standardHost(): Host {
  let waiting: Uint8Array = new Uint8Array();
  return {
    read(length) {
      if (waiting.length === 0) waiting = readSome();
      const bytes = waiting.subarray(0, length);
      waiting = waiting.subarray(length);
      return bytes;
    },
    write,
    microseconds: () => 1000 * (performance.timeOrigin + performance.now()),
  };
}

export function readAllInput(): Uint8Array {
  const parts = [];
  for (let part = readSome(); part.length > 0; part = readSome()) parts.push(part);
  return Buffer.concat(parts);
}

const largestInput = 16 * limits.sourceBytes;

export function readInput(name: string): Input & { readonly contents: Uint8Array } {
  try {
    const stats = statSync(name);
    if (stats.size > largestInput || stats.isCharacterDevice())
      throw new Error('it is too large, or is a device');
    return { name, contents: readFileSync(name) };
  } catch (thrown) {
    throw placelessError([`cannot read ${name}: ${reasonFor(thrown)}`]);
  }
}

const statsOf = (path: string): ReturnType<typeof statSync> => {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
};

/** For INCLUDE and LIBRARY, which try several places. */
export const readIfPresent = (path: string): Uint8Array | undefined =>
  statsOf(path)?.isFile() ? readInput(path).contents : undefined;

export function refuseToOverwrite(output: string, inputs: readonly string[]): void {
  const target = statsOf(output);
  const same =
    target?.isFile() &&
    inputs.find(
      (input) => statsOf(input)?.ino === target.ino && statsOf(input)?.dev === target.dev,
    );
  if (same) throw new UsageError(`the output would overwrite the input ${same}`);
}

/** Writes beside the file and then renames, so that a failure leaves an earlier output whole. */
export function writeOutput(path: string, contents: string | Uint8Array, executable = false): void {
  if (path === '-') {
    write(1, contents);
    return;
  }
  const existing = statsOf(path);
  const target = existing?.isFile() ? realpathSync(path) : path;
  const draft = existing && !existing.isFile() ? path : `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, contents);
    if (draft === path) return;
    if (executable) chmodSync(draft, 0o755);
    renameSync(draft, target);
  } catch (thrown) {
    if (draft !== path && statsOf(draft)) rmSync(draft);
    throw new UsageError(`cannot write ${path}: ${reasonFor(thrown)}`);
  }
}
