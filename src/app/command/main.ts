/** `npm start` and `npm run explore`: the command from its source, in a clone. */
import {FLAGS} from './arguments.js';
import {runCommand} from './run-command.js';
import {printError} from './terminal.js';

// npm runs its scripts in the package's folder, and notes where the user was.
process.chdir(process.env.INIT_CWD ?? '.');

// Without `--`, npm keeps the options for itself and leaves a trace in the environment.
const lost = Object.keys(FLAGS).find(
  name => `npm_config_${name.replace('-', '_')}` in process.env
);

if (lost)
  printError(`npm took --${lost} for itself. Write npm start -- FILE --${lost} …`);
else
  await runCommand(process.argv.slice(2), {
    invocation: 'npm start --',
    async loadPage() {
      // Only now, since the bundler is slow to load.
      const {buildPage} = await import('../build/build-page.js');
      return (await buildPage()).html;
    }
  });
