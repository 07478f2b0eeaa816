/** The thread that `launch.ts` starts. */
import { coral66 } from './commands.ts';

process.exit(coral66(process.argv.slice(2)));
