/** What is read of `go.mod`: the module's path and the language version. */
import type { ArchiveFile } from './archive';
import { type Findings, report, syntaxError } from '../syntax/findings';
import { DEFAULT_MODULE } from '../syntax/parse';

const MODULE_DIRECTIVE = /^[ \t]*module(?:[ \t]*\(\s*|[ \t]+)["`]?([\w.~+-][\w.~+/-]*)/m;

export function readModulePath(findings: Findings, file: ArchiveFile | undefined): string {
  if (!file) return DEFAULT_MODULE;
  const path = MODULE_DIRECTIVE.exec(findings.text.slice(file.from, file.to))?.[1];
  if (path) return path;
  const message = `go.mod names no module: add a line such as "module ${DEFAULT_MODULE}"`;
  report(findings, syntaxError(file.marker ?? file, message, 'invalid-go-mod'));
  return DEFAULT_MODULE;
}

/** The minor version of the one language that is checked and run. */
const GO_VERSION = 26;
/** From this one on, each iteration of a loop has variables of its own. */
const LOOP_VARIABLE_VERSION = 22;

const GO_DIRECTIVE = /^([ \t]*)go[ \t]+1\.(\d{1,4})(?!\d)[\w.]*/m;

function versionNotes(minor: number): string[] {
  if (minor > GO_VERSION) return ['What later versions add to the language or the library is an error here.'];
  const notes = [`Go would refuse what the language gained after 1.${minor}; here it is accepted.`];
  if (minor >= LOOP_VARIABLE_VERSION) return notes;
  return [
    ...notes,
    `In Go 1.${minor} all iterations of a loop share its variables; here each has its own, so the output may differ.`,
  ];
}

/** Tells of a `go` line whose rules differ from the ones that are followed. */
export function noteGoVersion({ text, problems }: Findings, file: ArchiveFile | undefined): void {
  const match = file && GO_DIRECTIVE.exec(text.slice(file.from, file.to));
  const minor = Number(match?.[2]);
  if (!match || minor === GO_VERSION) return;
  const start = file.from + match.index;
  const span = { from: start + match[1].length, to: start + match[0].length };
  const message = `go.mod asks for Go 1.${minor}, but the snippet is checked and run as Go 1.${GO_VERSION}`;
  problems.push({
    ...syntaxError(span, message, 'go-version'),
    severity: 'info',
    notes: versionNotes(minor),
    fix: { title: `Ask for Go 1.${GO_VERSION}`, edits: [{ ...span, text: `go 1.${GO_VERSION}` }] },
  });
}
