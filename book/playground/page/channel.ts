/** The page's end of a worker. */
import type { Answer, Question, Reply, Topic } from '../protocol.ts';

/** The answer is no longer wanted. */
export class Abandoned extends Error {}

/** What to tell the reader when a question got no answer. */
export function excuseFor(thrown: unknown): string {
  if (thrown instanceof Abandoned) return 'Stopped.';
  return thrown instanceof Error ? thrown.message : `${thrown}`;
}

/** It takes one question at a time: a second abandons the first. */
export class Channel {
  private worker?: Worker;
  private abandon?: () => void;

  constructor(private readonly onChange: () => void) {}

  get isBusy(): boolean {
    return this.abandon !== undefined;
  }

  /** False if the next question will go to a new worker, which remembers nothing. */
  get isAlive(): boolean {
    return this.worker !== undefined;
  }

  async ask<T extends Topic>(topic: T, question: Question<T>): Promise<Answer<T>> {
    this.stop();
    this.worker ??= new Worker('worker.js');
    const { worker } = this;
    const reply = await new Promise<Reply<T>>((resolve, reject) => {
      this.abandon = () => reject(new Abandoned());
      worker.onmessage = ({ data }) => {
        this.abandon = undefined;
        resolve(data);
      };
      worker.onerror = ({ message }) => {
        reject(new Error(`The worker failed: ${message ?? 'it could not be loaded'}.`));
        this.stop();
      };
      worker.postMessage({ topic, question });
      this.onChange();
    }).finally(this.onChange);
    if ('failure' in reply) throw new Error(reply.failure);
    return reply.answer;
  }

  /** A busy worker hears no messages, so the only way to stop it is to end it. */
  stop(): void {
    if (!this.abandon) return;
    this.worker?.terminate();
    this.abandon();
    [this.worker, this.abandon] = [undefined, undefined];
  }
}
