import type { AnyPass } from './framework/pass.ts';

export const expressionPasses: readonly AnyPass[] = [];
