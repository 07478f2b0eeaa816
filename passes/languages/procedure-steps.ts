/** The tree languages from Explicit to the flow graphs. */
import { Explicit } from './explicit.ts';

export const procedureLanguages = [Explicit] as const;
