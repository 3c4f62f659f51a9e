/** The files beside a package's Go files that its build takes in. Nothing else of the disk is read. */
import type { Source } from '../../syntax/parse';
import { filesIn, shownPath } from './folders';

export function otherFilesOf(folder: string, _goFiles: Source[]): Source[] {
  // That there is assembly excuses a function without a body. Its text is of no use.
  return filesIn(folder)
    .filter((path) => path.endsWith('.s'))
    .map((path) => ({ path: shownPath(path), text: '' }));
}
