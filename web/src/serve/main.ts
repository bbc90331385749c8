// Serves the built site: `./build.sh serve`, and the npm package's command.

import { parseArgs } from 'node:util';
import { listen } from './listen.ts';
import { builtSite } from './site.ts';

const USAGE = `Usage: rdd-playground [--port N]

Serves RDD Playground on 127.0.0.1 until it is interrupted.
The port is N, or else $PORT, or else 8080; 0 takes any free port.`;

try {
  const { values } = parseArgs({
    options: { port: { type: 'string', short: 'p' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) console.log(USAGE);
  else if (values.port !== undefined) await listen(builtSite(), '--port', values.port);
  else await listen(builtSite(), 'PORT', process.env.PORT || '8080');
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  console.error(code?.startsWith('ERR_PARSE_ARGS') ? `${message}\n\n${USAGE}` : message);
  process.exit(2);
}
