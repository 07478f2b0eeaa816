/** `npm run site` and `npm run playground`. Run from the repository's root. */
import { Command } from 'commander';
import { wholeNumber } from '../../driver/cli/shared-options.ts';
import { messageOf } from '../../driver/errors.ts';
import { buildSite } from './build.ts';
import { serve } from './serve.ts';

const command = new Command('site')
  .option('--serve', 'serve the site on 127.0.0.1 once it is built')
  .option('--port <number>', 'the port to serve it on', wholeNumber)
  .parse();
const flags = command.opts<{ serve?: boolean; port?: number }>();

for (const link of buildSite('.', 'site')) console.error(`warning: a dead link in ${link}`);
console.log('The site is in site/.');

if (flags.serve) {
  const { address } = await serve('site', flags.port).catch((thrown) =>
    command.error(`error: the site cannot be served: ${messageOf(thrown)}`),
  );
  console.log(`The book:       ${address}\nThe playground: ${address}playground/`);
  console.log('Press Ctrl-C to stop.');
}
