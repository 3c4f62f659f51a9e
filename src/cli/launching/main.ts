import type * as Command from '../command';
import { chunksIn } from './chunks';

const { selfplay } = chunksIn(import.meta.dirname).require('./command.cjs') as typeof Command;

void selfplay(process.argv.slice(2)).then((status) => (process.exitCode = status));
