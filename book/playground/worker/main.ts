/** A worker. The compiler, the oracle and the emulator run here, so the page never waits. */
import { replyTo } from './answers.ts';

addEventListener('message', ({ data }) => postMessage(replyTo(data.topic, data.question)));
