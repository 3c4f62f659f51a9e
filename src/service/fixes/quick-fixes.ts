import { missingPackage, pathOf } from '../../checker/declarations/imports';
import type { CheckedProgram, Diagnostic } from '../../checker/result';
import type { StandardLibrary } from '../../stdlib/library';
import type { Fix } from '../../syntax/parsed';
import { problemOf } from '../analysis';
import { replacement } from '../editing/edits';
import { addImports, guessImport, importCandidates, removeImports } from '../editing/formatting/imports';
import { fileAt, touches } from '../locate';
import type { QuickFix, Span } from '../protocol';
import { pointerFixes } from './pointers';
import { writeReceiver } from '../self/fixes';
import { culpritAt, satisfactionFixes } from './satisfaction';
import { unusedVariableFixes } from './unused-variable';

export async function quickFixes(
  library: StandardLibrary,
  program: CheckedProgram,
  range: Span,
): Promise<QuickFix[]> {
  const fixes: QuickFix[] = [];
  for (const diagnostic of program.diagnostics.filter((other) => touches(other, range))) {
    const problem = problemOf(program, diagnostic);
    const { cause, fix } = diagnostic;
    const edits = [...(fix === null ? [] : [fix]), ...(await fixesOfCause(library, program, diagnostic))];
    fixes.push(...edits.map((edit) => ({ kind: 'edit' as const, ...edit, problem })));
    if (cause?.kind === 'needs-dialect') {
      fixes.push({
        kind: 'dialect',
        title: `Switch to the ${cause.dialect} dialect`,
        dialect: cause.dialect,
        problem,
      });
    }
  }
  return fixes;
}

async function fixesOfCause(
  library: StandardLibrary,
  program: CheckedProgram,
  diagnostic: Diagnostic,
): Promise<Fix[]> {
  const { cause, code, from } = diagnostic;
  const { text } = program.snippet;
  const file = fileAt(program, from);
  if (file === undefined) return [];
  if (cause === null) {
    const isInferred = code === 'inference-failed';
    return isInferred || code === 'not-assignable' ? pointerFixes(program, diagnostic, isInferred) : [];
  }
  switch (cause.kind) {
    case 'unsatisfied':
      return satisfactionFixes(
        program,
        cause.failure,
        cause.expr ?? culpritAt(program, diagnostic, cause.failure.subject),
      );
    case 'unused-variable':
      return unusedVariableFixes(program, cause.name);
    case 'unused-import':
      return [
        {
          title: `Remove the import of "${pathOf(cause.spec)}"`,
          edits: removeImports(text, file, [cause.spec]),
        },
      ];
    case 'broken-import':
      return importCandidates(program, file, missingPackage(pathOf(cause.spec)).name).map((path) => ({
        title: `Import "${path}" instead`,
        edits: [replacement(cause.spec.path, `"${path}"`)],
      }));
    case 'undefined': {
      const path = await guessImport(library, program, file, cause.name.name);
      return path === undefined ? [] : [{ title: `Import "${path}"`, edits: addImports(text, file, [path]) }];
    }
    case 'self-outside-interface':
      return writeReceiver(program, cause.name);
    case 'needs-dialect':
      return [];
  }
}
