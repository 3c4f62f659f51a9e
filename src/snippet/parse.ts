/** What a user typed: one file, or several in the Go Playground's form. */
import { type Findings, Refusal, syntaxError } from '../syntax/findings';
import { MAX_SOURCE_BYTES } from '../syntax/limits';
import { DEFAULT_MODULE, finish, isTooLarge, parseOrRefuse } from '../syntax/parse';
import type { ParsedSnippet } from '../syntax/parsed';
import { scanTokens } from '../syntax/scanning/scanner';
import type { SourceFile } from '../syntax/tree/ast';
import { explainNearMarkers, splitArchive, validFiles } from './archive';
import {
  folderOf,
  type GoFile,
  headerOf,
  isHiddenFolder,
  parseChosen,
  remarkLeftOut,
  whyLeftOut,
} from './chosen-files';
import { readGoMod } from './go-mod';

/** The Playground's examples write this in their `go.mod`, and snippets may use it without one. */
const SAMPLE_MODULE = 'play.ground';

function impliedModule(files: SourceFile[]): string {
  const usesSample = files.some(({ decls }) =>
    decls.some(
      (decl) =>
        decl.kind === 'ImportDecl' &&
        decl.specs.some(({ path }) => path.text.slice(1, -1).split('/')[0] === SAMPLE_MODULE),
    ),
  );
  return usesSample ? SAMPLE_MODULE : DEFAULT_MODULE;
}

/** The files that the go command would build or test, in the snippet's order. The rest get a remark. */
function choose(findings: Findings, goFiles: GoFile[], modules: string[]): GoFile[] {
  const headers = new Map(goFiles.map((file) => [file, headerOf(findings, file)]));
  const reasons = new Map(goFiles.map((file) => [file, whyLeftOut(file.path, headers.get(file)!)]));
  const fitting = goFiles.filter((file) => reasons.get(file) === null);
  const hiddenFolderOf = ({ path }: GoFile): string | undefined =>
    folderOf(path).split('/').find(isHiddenFolder);
  const chosen = new Set(fitting.filter((file) => hiddenFolderOf(file) === undefined));
  // A set's loop also visits what is added on the way.
  for (const importer of chosen) {
    const { imports } = headers.get(importer)!;
    for (const file of fitting) {
      if (modules.some((module) => imports.includes(`${module}/${folderOf(file.path)}`))) chosen.add(file);
    }
  }
  for (const file of goFiles) {
    if (chosen.has(file)) continue;
    remarkLeftOut(
      findings,
      file,
      reasons.get(file) ?? `it is under ${hiddenFolderOf(file)}/, and nothing imports it`,
    );
  }
  return goFiles.filter((file) => chosen.has(file));
}

export function parseSnippet(text: string): ParsedSnippet {
  return parseOrRefuse(text, (findings) => {
    if (isTooLarge(text)) {
      const message = `the source is too large: the limit is ${MAX_SOURCE_BYTES >> 20} MiB`;
      throw new Refusal(syntaxError({ from: 0, to: 0 }, message, 'too-large'));
    }
    const all = validFiles(findings);
    // Text before the first marker that is no file may still be the opening of a Markdown fence.
    if (all[0]?.marker) scanTokens(findings, { from: 0, to: splitArchive(text)[0].to });
    const goModFile = all.find(({ path }) => path === 'go.mod');
    // With no go line the Playground's build writes the current one in, where `go build` assumes 1.16.
    const { path, version } = goModFile ? readGoMod(findings, goModFile) : { path: null, version: null };
    const goFiles = all.filter((file) => file.path.endsWith('.go'));
    // A lone file is built as by `go run prog.go`, whatever its build line says.
    const isLone = all.length === 1 && all[0].marker === null;
    const chosen = isLone
      ? goFiles
      : choose(findings, goFiles, path === null ? [DEFAULT_MODULE, SAMPLE_MODULE] : [path]);
    const files = chosen.map((file) => parseChosen(findings, file, version, 'info'));
    explainNearMarkers(findings);
    const dataFiles = all
      .filter((file) => !chosen.includes(file))
      .map((file) => ({ path: file.path, from: file.from, to: file.to }));
    return { ...finish(findings, files, path ?? impliedModule(files)), dataFiles };
  });
}
