/** The package's command. The build puts the explorer's page beside it. */
import {readFile} from 'node:fs/promises';
import {runCommand} from './run-command.js';

await runCommand(process.argv.slice(2), {
  invocation: 'npx graphology-spectral-blocks',
  loadPage: () => readFile(new URL('explorer.html', import.meta.url), 'utf8')
});
