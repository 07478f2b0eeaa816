#!/usr/bin/env node
/**
 * Starts the command line, on a thread with a very large stack unless the job is small. That lets
 * the passes and the oracle use plain recursion, on a sum of 100,000 terms or a Coral recursion
 * 100,000 deep.
 */
import { isMainThread, Worker } from 'node:worker_threads';
import { type Bundle, loadBundle } from './load-bundle.ts';
import { isSmallJob } from './small-job.ts';

const words = process.argv.slice(2);
const load = (): Bundle['commands'] => loadBundle(new URL('.', import.meta.url)).commands;

function startThread(): void {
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
}

if (!isMainThread) process.exit(load().coral66(words));

// A thread takes as long to start as a small program takes to compile.
const status = isSmallJob(words) ? load().coral66OnSmallStack(words) : undefined;
if (status === undefined) startThread();
else process.exit(status);
