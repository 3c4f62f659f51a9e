import { BROKEN_PIPE_STATUS } from './constants';

/** A reader such as `head` may leave early, and that calls for no stack trace. */
function exitAfter(error: NodeJS.ErrnoException): never {
  if (error.code === 'EPIPE') process.exit(BROKEN_PIPE_STATUS);
  process.stderr.write(`selfplay: cannot write the output: ${error.message}\n`);
  process.exit(2);
}

/** Node takes some milliseconds to set the stream up, so nothing touches it before there is output. */
export function writeOutput(text: string): void {
  if (text === '') return;
  if (!process.stdout.listeners('error').includes(exitAfter)) process.stdout.on('error', exitAfter);
  process.stdout.write(text);
}
