/** The quick fixes that write `self`, or take it out where the receiver is what was meant. */
import { allowsSelf } from '../../dialects';
import type { CheckedProgram } from '../../checker/result';
import type { Ident } from '../../syntax/tree/ast';
import type { Fix } from '../../syntax/parsed';
import { exprText } from '../../syntax/tree/print';
import { identical } from '../../types/identity';
import type { MethodVerdict } from '../../types/implements';
import { underlying } from '../../types/resolve';
import type { Signature, Type } from '../../types/type';
import { wantsType } from '../editing/completion/context';
import { replacement } from '../editing/edits';
import { declarationOfMethod, retypeResults } from '../fixes/result-types';
import { nodesAt } from '../locate';

/** The receiver's type for `Clone() self`, and its name for `self.count`. */
export function writeReceiver(program: CheckedProgram, name: Ident): Fix[] {
  const nodes = nodesAt(program, name.from);
  const receiver = nodes.find((node) => node.kind === 'FuncDecl')?.receiver?.[0];
  if (!receiver || nodes.includes(receiver)) return [];
  const [, parent] = nodes;
  const isType = parent.kind !== 'Selector' && wantsType(nodes);
  // `self{}` and `*self` ask for the receiver's base type, whether or not the receiver is a pointer.
  const wantsBase = parent.kind === 'CompositeLit' || parent.kind === 'Star';
  const type = wantsBase && receiver.type.kind === 'Star' ? receiver.type.operand : receiver.type;
  const text = isType ? exprText(type) : receiver.names[0]?.name;
  if (text === undefined || text === '_') return [];
  return [{ title: `Write ${text}`, edits: [replacement(name, text)] }];
}

/** `Clone() Cloner` becomes `Clone() self`, if that is all that keeps the type out. */
export function askForSelf(
  program: CheckedProgram,
  subject: Type,
  target: Type,
  verdict: MethodVerdict,
): Fix | null {
  const { wanted, want } = verdict;
  const declaration = declarationOfMethod(program, wanted);
  if (!allowsSelf(program.dialect, 'whole-result') || declaration === null) return null;
  const isOwn = want.results.map(({ type }) => identical(type, target));
  const results = want.results.map((result, i) => (isOwn[i] ? { ...result, type: subject } : result));
  const mended: Signature = { ...want, results };
  if (underlying(subject).kind === 'interface' || !identical(mended, verdict.have!)) return null;
  const edits = retypeResults(
    declaration,
    isOwn.map((own) => (own ? 'self' : null)),
  );
  return edits && { title: `Change the result of ${wanted.name} in the interface to self`, edits };
}
