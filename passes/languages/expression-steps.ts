/** The tree languages from Resolved to Explicit, one for each pass that changes the forms. */
import { Explicit } from './explicit.ts';

export const expressionLanguages = [Explicit] as const;
