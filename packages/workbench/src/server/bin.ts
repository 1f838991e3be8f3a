import { join } from 'node:path';
import { addExamples, inform, integerOption, print, runProgram } from '@savekit/cli-kit';
import { description, version } from '../../package.json';
import { openBrowser } from './browser';
import { ServedFolder } from './served-folder';
import { serve } from './server';

async function run(path: string, { port, open }: { port: number; open: boolean }): Promise<void> {
  const address = await serve({ folder: new ServedFolder(path), app: join(__dirname, 'app'), port });
  print(address);
  inform('The workbench is running; press Ctrl+C to stop.');
  if (open) openBrowser(address);
}

void runProgram({
  name: 'savekit',
  version,
  description,
  define(command) {
    command
      .argument('[path]', 'the folder, or the one file, that the app may read and change', '.')
      .option('--port <number>', 'the port on 127.0.0.1; 0 takes any free one', integerOption(0, 65_535), 0)
      .option('--no-open', 'only print the address, without opening a browser')
      .action(run);
    addExamples(command, ['savekit ./my-app', 'savekit ~/saves --port 8080 --no-open']);
  },
});
