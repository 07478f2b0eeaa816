import type { AnyPass } from './framework/pass.ts';

export const procedurePasses: readonly AnyPass[] = [];
