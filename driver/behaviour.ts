/** All that can be seen of a run from outside, and how two runs differ. */
import { failures } from '../passes/languages/operators.ts';
import type { Ending, Host, Outcome } from '../runtime/system.ts';
import { complaintOf, statusOf } from './endings.ts';
import { memoryHost, type StandardInput } from './hosts.ts';

export interface Behaviour extends Outcome {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number;
}

/** One character for each byte, so that no two outputs are confused. */
const asText = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export function observe(input: StandardInput | undefined, run: (host: Host) => Outcome): Behaviour {
  const host = memoryHost(input);
  const { ending, steps, statics } = run(host);
  host.write(2, new TextEncoder().encode(complaintOf(ending)));
  return {
    ending,
    steps,
    statics,
    stdout: asText(host.written(1)),
    stderr: asText(host.written(2)),
    status: statusOf(ending),
  };
}

/**
 * Whether every engine has the same words for this ending. A bad address, say, is told differently.
 */
const isWordedAlike = (ending: Ending): boolean =>
  ending.kind === 'exit' ||
  (ending.kind === 'error' && Object.values<string>(failures).includes(ending.message));

function firstLine(what: string, expected: string, found: string): string | undefined {
  if (expected === found) return undefined;
  const [wanted, got] = [expected, found].map((text) => text.split('\n'));
  const at = wanted.findIndex((line, i) => line !== got[i]);
  const line = at < 0 ? wanted.length : at;
  const show = (text?: string): string => (text === undefined ? 'missing' : JSON.stringify(text));
  return `line ${line + 1} of ${what} is ${show(got[line])}, and should be ${show(wanted[line])}`;
}

const wordAt = (bytes: Uint8Array, offset: number): string =>
  Array.from(bytes.subarray(offset, offset + 4), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

/** Data that the optimiser has removed is not compared. */
export function differingWords(
  expected: Behaviour,
  found: Behaviour,
): [name: string, offset: number][] {
  const words: [string, number][] = [];
  for (const [name, bytes] of expected.statics) {
    const other = found.statics.get(name) ?? new Uint8Array();
    for (let i = 0; i < Math.min(bytes.length, other.length); i++) {
      if (bytes[i] === other[i]) continue;
      words.push([name, i & ~3]);
      i |= 3;
    }
  }
  return words;
}

/** The first difference, in words. `ignores` excuses a word of static data. */
export function difference(
  expected: Behaviour,
  found: Behaviour,
  ignores: (name: string, offset: number) => boolean,
): string | undefined {
  const ending = found.stderr.trim().split('\n').at(-1);
  const status =
    `the exit status is ${found.status}` +
    `${ending ? ` (${ending})` : ''}, and should be ${expected.status}`;
  if (found.ending.kind === 'out-of-steps') return 'the program does not end';
  const seen =
    firstLine('the output', expected.stdout, found.stdout) ??
    (expected.status === found.status ? undefined : status) ??
    (isWordedAlike(expected.ending)
      ? firstLine('standard error', expected.stderr, found.stderr)
      : undefined);
  if (seen || expected.ending.kind !== 'exit') return seen;

  const [name, offset] = differingWords(expected, found).find((word) => !ignores(...word)) ?? [];
  if (name === undefined || offset === undefined) return undefined;
  const [wanted, got] = [expected, found].map(({ statics }) =>
    wordAt(statics.get(name) ?? new Uint8Array(), offset),
  );
  return `at the end, the word at ${name}+${offset} is 0x${got}, and should be 0x${wanted}`;
}
