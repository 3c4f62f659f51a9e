import type { CheckedProgram } from '../../checker/result';
import type { Call, Expr, Ident, Node } from '../../syntax/tree/ast';
import { lineStart } from '../../syntax/lines';
import { unparen } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';
import { type Qualifier, signatureText, typeText } from '../../types/print';
import { typeOf } from '../../types/resolve';
import { coreType } from '../../types/type-set';
import type { Signature } from '../../types/type';
import { nodesAt, qualifierAt } from '../locate';
import type { SignatureHelp, Snippet, Span } from '../protocol';
import type { Session } from '../session';
import { builtinParts, type SignatureParts } from './builtins';
import { docComment } from './hover/documentation';
import { finishLine, literalAt } from './unfinished';

export async function signatureHelp(
  session: Session,
  snippet: Snippet,
  offset: number,
): Promise<SignatureHelp | null> {
  const { text } = snippet;
  const literal = literalAt(text, offset);
  if (literal?.kind === 'comment') return null;
  const awaitsArgument = !literal && /[(,]\s*$/.test(text.slice(lineStart(text, offset), offset));
  const filler = awaitsArgument && /^[ \t]*([,)\r\n]|$)/.test(text.slice(offset)) ? '_' : '';
  const { program } = await finishLine(session, snippet, offset, filler);
  const call = callAround(program, nodesAt(program, offset), offset);
  if (call === undefined) return null;

  const name = calleeName(call.callee);
  const entity = name ? program.info.uses.get(name) : undefined;
  const signature = calleeSignature(program, call);
  const qualifier = qualifierAt(program, offset);
  const parts =
    entity?.kind === 'builtin' ? builtinParts(entity.name) : signature && partsOf(signature, qualifier);
  if (!parts) return null;

  let label = `${name?.name ?? 'func'}${signature ? typeParamsText(signature, qualifier) : ''}(`;
  const parameters = parts.params.map((param, i): Span => {
    label += (i > 0 ? ', ' : '') + param;
    return { from: label.length - param.length, to: label.length };
  });
  const index = argumentIndex(program, call, offset);
  const isVariadic = /^(\S+ )?\.\.\./.test(parts.params.at(-1) ?? '');
  return {
    label: `${label})${parts.results}`,
    parameters,
    activeParameter: isVariadic ? Math.min(index, parameters.length - 1) : index,
    documentation: entity ? docComment(program, entity) : '',
  };
}

/** The innermost call whose parentheses hold the offset. A function literal's body is in no call. */
function callAround({ info }: CheckedProgram, nodes: Node[], offset: number): Call | undefined {
  for (const node of nodes) {
    if (node.kind === 'Block' && node.from < offset && offset < node.to) break;
    const isInside = node.kind === 'Call' && node.callee.to < offset && offset < node.to;
    if (isInside && info.operands.get(node.callee)?.mode !== 'type') return node;
  }
  return undefined;
}

function calleeName(callee: Expr): Ident | null {
  const expr = unparen(callee);
  if (expr.kind === 'Index') return calleeName(expr.base);
  if (expr.kind === 'Selector') return expr.name;
  return expr.kind === 'Ident' ? expr : null;
}

/** Instantiated, if the arguments so far are enough to infer that. */
export function calleeSignature({ info }: CheckedProgram, { callee }: Call): Signature | null {
  const name = calleeName(callee);
  const entity: Entity | undefined = name ? info.uses.get(name) : undefined;
  const operand = info.operands.get(callee);
  if (operand?.mode === 'type' || entity?.kind === 'builtin') return null;
  const type = operand?.type ?? (entity && typeOf(entity));
  const core = type && coreType(type);
  return core?.kind === 'signature' ? core : null;
}

function argumentIndex({ snippet }: CheckedProgram, { args }: Call, offset: number): number {
  const before = args.filter(({ to }) => to <= offset);
  const last = before.at(-1);
  if (last === undefined) return 0;
  return snippet.text.slice(last.to, offset).includes(',') ? before.length : before.length - 1;
}

function typeParamsText(signature: Signature, qualifier: Qualifier): string {
  return signatureText({ ...signature, params: [], results: [] }, qualifier).slice(0, -'()'.length);
}

function partsOf(signature: Signature, qualifier: Qualifier): SignatureParts {
  const params = signature.params.map(({ name, type }, i) => {
    const text = typeText(type, qualifier);
    const isSpread = signature.variadic && i === signature.params.length - 1;
    return (name === '' ? '' : `${name} `) + (isSpread ? text.replace('[]', '...') : text);
  });
  return {
    params,
    results: signatureText({ ...signature, typeParams: [], params: [] }, qualifier).slice('()'.length),
  };
}
