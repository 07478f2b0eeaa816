/** What a pass of one's own is written against: `import { definePass, Flow } from 'coral66/pass'`. */
export type { Context } from '../passes/framework/context.ts';
export type { Kind, Language, ProgramOf, Sort } from '../passes/framework/language.ts';
export { maker } from '../passes/framework/make.ts';
export { type AnyPass, defineCheck, definePass, defineTranslation } from '../passes/framework/pass.ts';
export type { Span } from '../passes/framework/span.ts';
export { collect, walk } from '../passes/framework/walk.ts';
