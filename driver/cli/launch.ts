#!/usr/bin/env node
/**
 * Starts the command line on a thread with a very large stack. That lets the passes and the oracle
 * use plain recursion, on a sum of 100,000 terms or a Coral recursion 100,000 deep.
 */
import { isMainThread, Worker } from 'node:worker_threads';
import { loadBundle } from './load-bundle.ts';

const words = process.argv.slice(2);

if (isMainThread) {
  const resourceLimits = {
    stackSizeMb: 1024,
    maxYoungGenerationSizeMb: 72,
    maxOldGenerationSizeMb: 4096,
  };
  new Worker(new URL(import.meta.url), { argv: words, resourceLimits, stdout: true, stderr: true })
    .on('error', (error: Error) => {
      process.stderr.write(`coral66: internal error: ${error.message}\n`);
      process.exit(70);
    })
    .on('exit', (status) => process.exit(status));
} else {
  process.exit(loadBundle(new URL('.', import.meta.url)).commands.coral66(words));
}
