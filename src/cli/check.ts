import type { Dialect } from '../dialects';
import { analyze, NO_HINTS } from '../service/analysis';
import type { Problem } from '../service/protocol';
import { createSession } from '../service/session';
import type { StandardLibrary } from '../stdlib/library';
import { createApi } from './api-data';
import { checkPost, namesPost } from './check-post';
import { checkPackages } from './disk/check-packages';
import { namesPackages } from './disk/folders';
import { loadPackages, type Role } from './disk/load';
import { optimizingSparingly } from './engine';
import { type Input, readInput } from './input';
import { writeOutput } from './output';
import { jsonLine, problemLines } from './report';
import { siblingNotes } from './sibling-names';
import { reportUsageError } from './usage-error';

interface Checking {
  library: StandardLibrary;
  dialect: Dialect;
  json: boolean;
  /** Files of packages that an earlier target has covered. */
  printed: Set<string>;
  withNotes(input: Input, problem: Problem): Problem;
}

function hasErrors(problems: Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

async function checkFile({ library, dialect, json, withNotes }: Checking, input: Input): Promise<boolean> {
  const { hints, problems: found } = await analyze(
    createSession(library),
    { text: input.text, dialect },
    json ? undefined : NO_HINTS,
  );
  const problems = found.map((problem) => withNotes(input, problem));
  writeOutput(json ? jsonLine(input, { problems, hints }) : problemLines(input, problems));
  return !hasErrors(problems);
}

/** Another module's errors are not the user's to mend, but a failure of ours must show. */
function concernsUser(role: Role, { code, severity }: Problem): boolean {
  return role === 'named' || (role === 'own' ? severity !== 'warning' : code === 'internal-error');
}

async function checkFolders({ library, dialect, json, printed }: Checking, target: string): Promise<boolean> {
  const loaded = loadPackages(target, { withTests: true });
  const { problems, hints } = await checkPackages(loaded, dialect, library, json);
  const { input } = loaded;
  let isValid = true;
  for (const file of input.files) {
    const role = loaded.roleOf(file.path);
    const isInside = ({ from }: { from: number }): boolean => file.from <= from && from <= file.to;
    const shown = problems.filter((problem) => isInside(problem) && concernsUser(role, problem));
    if (printed.has(file.path) || (role !== 'named' && shown.length === 0)) continue;
    printed.add(file.path);
    isValid &&= !hasErrors(shown);
    const found = { problems: shown, hints: hints.filter(isInside) };
    writeOutput(json ? jsonLine(input, found, file.path) : problemLines(input, shown));
  }
  return isValid;
}

/** An unreadable target does not keep the others from being checked. Gives the exit status. */
async function checkAll(targets: string[], dialect: Dialect, json: boolean): Promise<number> {
  let status = 0;
  const readable: (Input | string)[] = [];
  for (const target of targets) {
    try {
      readable.push(namesPackages(target) ? target : await readInput(target));
    } catch (error) {
      status = reportUsageError(error);
    }
  }
  const withNotes = siblingNotes(readable.filter((target) => typeof target !== 'string'));
  const checking: Checking = {
    library: createApi(),
    dialect,
    json,
    printed: new Set(),
    withNotes,
  };
  for (const target of readable) {
    try {
      const isValid = await (typeof target === 'string'
        ? checkFolders(checking, target)
        : (namesPost(target.name) ? checkPost : checkFile)(checking, target));
      if (!isValid) status ||= 1;
    } catch (error) {
      status = reportUsageError(error);
    }
  }
  return status;
}

export function check(targets: string[], dialect: Dialect, json: boolean): Promise<number> {
  return optimizingSparingly(() => checkAll(targets, dialect, json));
}
