#!/usr/bin/env node
/**
 * Starts the command line on a thread with a very large stack. That lets the passes and the oracle
 * use plain recursion, on a sum of 100,000 terms or a Coral recursion 100,000 deep.
 */
import { Worker } from 'node:worker_threads';

const worker = new Worker(new URL('./main.js', import.meta.url), {
  argv: process.argv.slice(2),
  resourceLimits: {
    stackSizeMb: 1024,
    maxYoungGenerationSizeMb: 192,
    maxOldGenerationSizeMb: 4096,
  },
});

worker.on('exit', (status) => {
  process.exitCode ??= status;
});

worker.on('error', (error: Error) => {
  process.stderr.write(`coral66: internal error: ${error.message}\n`);
  process.exitCode = 70;
});
