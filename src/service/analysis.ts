/** What is shown after every keystroke. Nothing here may walk the whole program for a part of it. */
import type { CheckedProgram, Diagnostic } from '../checker/result';
import { LibraryLoadError } from '../stdlib/library';
import type { Expr, Node } from '../syntax/tree/ast';
import { lineEnd } from '../syntax/lines';
import { walk } from '../syntax/tree/walk';
import { hasInvalidPart } from '../types/components';
import { type Qualifier, relativeTo, typeText } from '../types/print';
import { typeOf } from '../types/resolve';
import { vet } from '../vet/vet';
import { explain, placesOf } from './explaining/explain';
import { entityOf, packageOf, qualifierAt, spanOf, touches } from './locate';
import type { Analysis, Hint, Problem, Snippet, Span } from './protocol';
import { queriesIn } from './queries';
import type { Session } from './session';

/** An inferred type can run to pages, and a hint has to fit in a line. */
const MAX_HINT_LENGTH = 500;

/** As the visible part, for a caller that wants the problems alone. */
export const NO_HINTS: Span = { from: 0, to: 0 };

export async function analyze(session: Session, snippet: Snippet, visible?: Span): Promise<Analysis> {
  try {
    const program = await session.check(snippet);
    const range = visible ?? { from: 0, to: snippet.text.length };
    const problems = program.diagnostics.map((diagnostic) => problemOf(program, diagnostic));
    return {
      problems: [...problems, ...warningsOf(program)].sort((a, b) => a.from - b.from),
      queries: queriesIn(program, range),
      ...marksIn(program, range),
    };
  } catch (error) {
    return { problems: [failure(snippet.text, error)], hints: [], queries: [], selfMarks: [] };
  }
}

function failure(text: string, error: unknown): Problem {
  const problem = { from: 0, to: lineEnd(text, 0), severity: 'error' as const, related: [] };
  if (error instanceof LibraryLoadError) {
    const notes = ['Nothing was checked. The next edit tries again.'];
    return { ...problem, code: 'library-unavailable', message: error.message, notes };
  }
  return {
    ...problem,
    code: 'internal-error',
    message: 'the checker failed; this is a fault in Selfplay, not in your code',
    notes: [`Your text is untouched. Please report this with the snippet: ${String(error)}`],
  };
}

export function problemOf(program: CheckedProgram, diagnostic: Diagnostic): Problem {
  const { from, to, severity, code, message, cause } = diagnostic;
  const notes = [...diagnostic.notes];
  const related = diagnostic.related.map((place) => ({ ...spanOf(place), message: place.message }));
  if (cause?.kind === 'unsatisfied') {
    const qualifier = qualifierAt(program, from);
    notes.unshift(...explain(cause.failure, qualifier));
    related.unshift(...placesOf(cause.failure, qualifier));
  }
  return { from, to, severity, code, message, notes, related };
}

/** What `go vet` would say. */
export function warningsOf(program: CheckedProgram): Problem[] {
  return vet(program).map(({ from, to, rule, message }) => {
    return {
      from,
      to,
      severity: 'warning',
      code: `vet-${rule.name}`,
      message,
      notes: [rule.reason],
      related: [],
    };
  });
}

/** The names whose types the node leaves to inference. */
function inferredNames(node: Node): Expr[] | null {
  if (node.kind === 'Assignment') return node.operator === ':=' ? node.left : null;
  if (node.kind === 'RangeStmt') return node.defines ? node.variables : null;
  return node.kind === 'ValueSpec' && node.type === null ? node.names : null;
}

function hintFor({ info }: CheckedProgram, name: Expr, qualifier: Qualifier): Hint | null {
  if (name.kind !== 'Ident' || name.name === '_') return null;
  const entity = info.defs.get(name);
  if (entity?.kind !== 'var' || hasInvalidPart(typeOf(entity))) return null;
  const text = typeText(typeOf(entity), qualifier);
  const type = text.length > MAX_HINT_LENGTH ? `${text.slice(0, MAX_HINT_LENGTH)}…` : text;
  return { from: name.from, to: name.to, name: name.name, type };
}

function marksIn(program: CheckedProgram, range: Span): Pick<Analysis, 'hints' | 'selfMarks'> {
  const hints: Hint[] = [];
  const selfMarks: Span[] = [];
  for (const file of program.snippet.files) {
    const qualifier = relativeTo(packageOf(program, file));
    walk(file, (node) => {
      if (!touches(node, range)) return false;
      if (node.kind === 'Ident' && entityOf(program, node)?.kind === 'self') selfMarks.push(spanOf(node));
      for (const name of inferredNames(node) ?? []) {
        const hint = touches(name, range) ? hintFor(program, name, qualifier) : null;
        if (hint !== null) hints.push(hint);
      }
      return true;
    });
  }
  return { hints, selfMarks };
}
