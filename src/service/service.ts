import type { CheckedProgram } from '../checker/result';
import { createDocumentation, type Documentation } from '../stdlib/documentation';
import type { StandardLibrary } from '../stdlib/library';
import { rewritableInterfaceAt } from '../translate/to-self/offer';
import { analyze } from './analysis';
import { complete } from './editing/completion/completion';
import { format } from './editing/formatting/format';
import { hover } from './editing/hover/hover';
import { libraryEntityAt, libraryName } from './editing/hover/library-documentation';
import { mendImports } from './editing/formatting/mend-imports';
import { definition, implementations, references } from './editing/navigation';
import { outline } from './editing/outline';
import { prepareRename, rename } from './editing/rename';
import { signatureHelp } from './editing/signature-help';
import { quickFixes } from './fixes/quick-fixes';
import { preloadImports } from './preload';
import type { Service, Snippet } from './protocol';
import { createSession } from './session';
import { derive } from './workbench/derivation';
import { compareDialects } from './workbench/dialects';
import { matrix } from './workbench/matrix';

export function createService(
  library: StandardLibrary,
  documentation: Documentation = createDocumentation(null),
): Service {
  const session = createSession(library);
  let isFirst = true;
  let queue: Promise<unknown> = Promise.resolve();

  /** One request at a time: a check changes in place the program that another may be reading. */
  function inTurn<Answer>(request: () => Promise<Answer>): Promise<Answer> {
    const answer = queue.then(request);
    queue = answer.catch(() => {});
    return answer;
  }

  function ask<Answer>(
    snippet: Snippet,
    question: (program: CheckedProgram) => Answer | Promise<Answer>,
  ): Promise<Answer> {
    return inTurn(async () => question(await session.check(snippet)));
  }

  return {
    analyze(snippet, visible) {
      // The first parse is by far the slowest, and the first check lacks every import.
      if (isFirst) preloadImports(library, snippet.text);
      isFirst = false;
      return inTurn(() => analyze(session, snippet, visible));
    },

    quickFixes: (snippet, range) => ask(snippet, (program) => quickFixes(library, program, range)),
    hover: (snippet, offset) => ask(snippet, (program) => hover(program, offset)),
    complete: (snippet, offset) => inTurn(() => complete(session, snippet, offset)),
    signatureHelp: (snippet, offset) => inTurn(() => signatureHelp(session, snippet, offset)),
    definition: (snippet, offset) => ask(snippet, (program) => definition(program, offset)),
    implementations: (snippet, offset) => ask(snippet, (program) => implementations(program, offset)),
    references: (snippet, offset) => ask(snippet, (program) => references(program, offset)),
    prepareRename: (snippet, offset) => ask(snippet, (program) => prepareRename(program, offset)),
    rename: (snippet, offset, name) => ask(snippet, (program) => rename(library, program, offset, name)),
    format: async (snippet) => {
      const { loadGofmt } = await import('./editing/formatting/gofmt');
      const gofmt = await loadGofmt();
      return ask(snippet, (program) => format(library, program, gofmt));
    },
    mendImports: (snippet) => ask(snippet, (program) => mendImports(library, program)),
    libraryName: async (snippet, offset) =>
      libraryName(documentation, await ask(snippet, (program) => libraryEntityAt(program, offset))),
    librarySource: documentation.source,
    rewritable: (snippet, offset) =>
      ask(snippet, (program) => rewritableInterfaceAt(program, offset)?.name ?? null),
    outline: (snippet) => ask(snippet, outline),

    matrix: (snippet, added) => ask(snippet, (program) => matrix(library, program, added)),
    derive: (snippet, added, row, column) =>
      ask(snippet, (program) => derive(library, program, added, row, column)),
    compareDialects: (snippet) => ask(snippet, (program) => compareDialects(library, program)),
  };
}
