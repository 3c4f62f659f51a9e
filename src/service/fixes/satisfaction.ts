/** Fixes for a type that does not implement an interface. */
import type { CheckedProgram } from '../../checker/result';
import type { Expr, FuncDecl, MethodSpec, Node, Span } from '../../syntax/tree/ast';
import type { Fix, TextEdit } from '../../syntax/parsed';
import { exprText } from '../../syntax/tree/print';
import { unparen } from '../../syntax/tree/walk';
import { newSignature, pointerTo } from '../../types/create';
import type { Method } from '../../types/entity';
import { identical } from '../../types/identity';
import { type MethodVerdict, methodVerdict, type Unsatisfied } from '../../types/implements';
import { signatureText, typeText } from '../../types/print';
import { typeOf, unalias, underlying } from '../../types/resolve';
import { instantiate } from '../../types/substitute';
import type { Interface, Type } from '../../types/type';
import { insertion, replacement } from '../editing/edits';
import { implementingTwin } from '../explaining/explain';
import { fileAt, nodesAt } from '../locate';
import { withoutPointer } from '../../types/resolve';
import { mismatchOf, sameParameters } from '../explaining/mismatch';
import { addMissingMethods, forwardPromotedMethod } from './new-methods';
import { askForSelf } from '../self/fixes';
import { declarationOfMethod, retypeResults } from './result-types';
import { followPointer, takeAddress, withoutOperator } from './pointers';
import { typeWriterFor } from './source-types';

export function satisfactionFixes(program: CheckedProgram, failure: Unsatisfied, expr: Expr | null): Fix[] {
  const fixes = [expr && passTwin(program, failure, expr)];
  if (failure.kind === 'method') {
    const { subject, target, verdict } = failure;
    if (verdict.problem === 'missing') fixes.push(addMissingMethods(program, subject, target));
    if (verdict.problem === 'wrong-type' && verdict.found!.path.length > 0) {
      fixes.push(forwardPromotedMethod(program, subject, target, verdict));
    } else if (verdict.problem === 'wrong-type') {
      fixes.push(
        askForSelf(program, subject, target, verdict),
        changeResults(program, subject, target, verdict),
      );
    }
  }
  return fixes.filter((fix) => fix !== null);
}

/** Where the type is written, or the one argument of a generic call that it was inferred from. */
export function culpritAt(program: CheckedProgram, place: Span, subject: Type): Expr | null {
  const { operands } = program.info;
  const nodes = nodesAt(program, place.from);
  const hasType = (node: Node, isType: boolean): node is Expr => {
    const operand = operands.get(node as Expr);
    return operand !== undefined && (operand.mode === 'type') === isType && identical(operand.type, subject);
  };
  const written = nodes.find(
    (node) => node.from === place.from && node.to === place.to && hasType(node, true),
  );
  if (written !== undefined) return written as Expr;
  const call = nodes.find((node) => node.kind === 'Call' && node.to >= place.to);
  const args = call?.kind === 'Call' ? call.args.filter((arg) => hasType(arg, false)) : [];
  return args.length === 1 ? args[0] : null;
}

/** Passes `&x` for `x`, or `x` for `&x`; where a type is written, `*T` for `T` or `T` for `*T`. */
function passTwin(program: CheckedProgram, failure: Unsatisfied, expr: Expr): Fix | null {
  const operand = program.info.operands.get(expr);
  if (implementingTwin(failure) === null || !operand || !identical(operand.type, failure.subject))
    return null;
  const isPointer = unalias(failure.subject).kind === 'pointer';
  if (operand.mode !== 'type') return isPointer ? followPointer(expr) : takeAddress(expr, operand);
  if (!isPointer) return { title: `Use *${exprText(expr)}`, edits: [insertion(expr.from, '*')] };
  const inner = unparen(expr);
  return inner.kind === 'Star' ? withoutOperator(inner, inner.operand) : null;
}

/** The subject as the method's own declaration sees it: `*List[E]` for `*List[int]`. */
function asReceiver(subject: Type, method: Method): Type {
  const base = unalias(withoutPointer(subject));
  if (base.kind !== 'named' || base.origin === null || method.receiverTypeParams.length === 0) return subject;
  const own = instantiate(base.origin, method.receiverTypeParams);
  return unalias(subject).kind === 'pointer' ? pointerTo(own) : own;
}

function changeResults(
  program: CheckedProgram,
  subject: Type,
  target: Type,
  verdict: MethodVerdict,
): Fix | null {
  const found = verdict.found!.member as Method;
  const method = found.origin ?? found;
  const declaration = declarationOfMethod(program, method);
  if (declaration === null || !sameParameters(verdict.have!, verdict.want)) return null;
  const { kind } = mismatchOf(subject, target, verdict);
  if (kind === 'self-against-type-parameter' || kind === 'pointer-to-self') return null;

  const { want } = methodVerdict(
    asReceiver(subject, method),
    underlying(target) as Interface,
    verdict.wanted,
  );
  const writer = typeWriterFor(program, fileAt(program, declaration.from)!);
  const results = newSignature([], want.results);
  if (!writer.canWrite(results, method.receiverTypeParams)) return null;
  const differs = (i: number): boolean =>
    !identical(verdict.want.results[i].type, verdict.have!.results[i].type);
  const resultsText = signatureText(results, writer.qualifier, { paramNames: false }).slice('()'.length);
  const edits =
    want.results.length === typeOf(method).results.length
      ? retypeResults(
          declaration,
          want.results.map(({ type }, i) => (differs(i) ? typeText(type, writer.qualifier) : null)),
        )
      : [replaceResults(program, declaration, resultsText)];
  if (edits === null) return null;
  const title =
    resultsText === ''
      ? `Remove the results of ${method.name}`
      : `Change the result of ${method.name} to${resultsText}`;
  return { title, edits: [...writer.importEdits(), ...edits] };
}

function replaceResults(
  { snippet }: CheckedProgram,
  { type }: FuncDecl | MethodSpec,
  text: string,
): TextEdit {
  const from = snippet.text.indexOf(')', type.params.at(-1)?.to ?? type.from) + 1;
  return replacement({ from, to: type.to }, text);
}
