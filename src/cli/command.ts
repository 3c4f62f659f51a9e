import { version } from '../../package.json';
import { type Command, parseCommand, USAGE } from './arguments';
import { readInput } from './input';
import { writeOutput } from './output';
import { reportUsageError } from './usage-error';

/** Each command is loaded on use, so that none starts slower for the others. */
async function perform(command: Command): Promise<number> {
  switch (command.kind) {
    case 'help':
      writeOutput(USAGE);
      return 0;
    case 'version':
      writeOutput(`selfplay ${version}\n`);
      return 0;
    case 'serve':
      return (await import('./serve')).serve(command);
    case 'check':
      return (await import('./check')).check(command.files, command.dialect, command.json);
    case 'run':
      return (await import('./run')).run(command.file, command.dialect, command.args);
    case 'test':
      return (await import('./test')).test(command.file, command.dialect, command.args);
    case 'translate':
      return (await import('./translate')).translate(
        await readInput(command.file),
        command.dialect,
        command.to,
      );
    case 'link':
      return (await import('./link')).link(await readInput(command.file), command.dialect, command.base);
  }
}

/** Does what the arguments ask, and gives the exit status. */
export async function selfplay(args: string[]): Promise<number> {
  try {
    return await perform(parseCommand(args));
  } catch (error) {
    return reportUsageError(error);
  }
}
