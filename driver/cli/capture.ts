/** Runs a command in this process, and keeps what it writes. */
import { memoryHost } from '../hosts.ts';
import { coral66 } from './commands.ts';
import { redirected } from './io.ts';

export interface Captured {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export function capture(words: readonly string[], input?: string): Captured {
  const host = memoryHost(input);
  const status = redirected(host, () => coral66(words));
  const [stdout, stderr] = ([1, 2] as const).map((file) =>
    new TextDecoder().decode(host.written(file)),
  );
  return { status, stdout, stderr };
}
