import type { AnyPass } from './framework/pass.ts';

export const optimiserPasses: readonly { pass: AnyPass; level: 1 | 2 }[] = [];
