/** The interfaces of values: each method that says `self` becomes its bridge, or leaves. */
import { lineStart } from '../../../syntax/lines';
import type { Ident, Index, Node, Span, TypeSpec } from '../../../syntax/tree/ast';
import { walk } from '../../../syntax/tree/walk';
import { typeOf } from '../../../types/resolve';
import { familiesIn, type SelfMethod } from '../analysis/families';
import { entityAt, fileAt, nodesOf, type Source, typeAt } from '../analysis/source';
import { nextToken, pastComment } from './editor';
import { orRefuse, type Output, shown, siteOf } from './output';
import { bridgeResultAt } from './type-names';

/** The uses of `self`, or of the `C` of `[C self]`. */
export function selfUses({ info }: Source, root: Node): Ident[] {
  const uses: Ident[] = [];
  walk(
    root,
    (node) => void (node.kind === 'Ident' && info.uses.get(node)?.kind === 'self' && uses.push(node)),
  );
  return uses;
}

export function selfParameterOf({ info }: Source, { typeParams }: TypeSpec): Ident | null {
  const name = typeParams[0]?.names[0];
  return name !== undefined && info.defs.get(name)?.kind === 'self' ? name : null;
}

/** Whether an instance is written as `Builder[B, L]`, with an argument for the `C` of `[C self]`. */
export function hasSelfArgument(source: Source, instance: Index): boolean {
  const entity = entityAt(source, instance.base);
  const generic = entity?.kind === 'type' ? typeOf(entity) : null;
  if (generic?.kind !== 'named' && generic?.kind !== 'alias') return false;
  return generic.selfParamName !== null && instance.indices.length > generic.typeParams.length;
}

function bridge(out: Output, { syntax, family }: SelfMethod): void {
  const reason = {
    form: 'bridge',
    sentence: `The interface is the type of values, which may differ in what \`${family.name}\` returns, so it asks for the bridge \`${family.bridgeName}\` instead.`,
  } as const;
  out.editor.replace(syntax.name, family.bridgeName, reason);
  const result = bridgeResultAt(out, family, siteOf(out.source, syntax));
  for (const use of selfUses(out.source, syntax)) out.editor.replace(use, result, reason);
}

function erase({ source, editor }: Output, { syntax, family }: SelfMethod): void {
  const { text } = source;
  const obstacle = shown(family.obstacle!, fileAt(source, syntax).pkg);
  const isOwnLine =
    text.slice(lineStart(text, syntax.from), syntax.from).trim() === '' &&
    /[\r\n]/.test(text[pastComment(text, syntax.to)]);
  const comment = `// ${family.name} is found at run time, since ${obstacle} cannot be given a bridge.`;
  const next = nextToken(text, syntax.to);
  const to = !isOwnLine && text[next.from] === ';' ? next.to : syntax.to;
  editor.replace({ from: syntax.from, to }, isOwnLine ? comment : '', {
    sentence: `\`${obstacle}\` cannot be given a bridge, so no interface of Go holds every type with this \`${family.name}\`. The method leaves, and is found at run time.`,
  });
}

/** The first of a bracketed list, with its comma, or the brackets too if it is alone. */
function firstOf(text: string, before: Span, [first, second]: Span[]): Span {
  if (second !== undefined) return { from: first.from, to: nextToken(text, first.to).to };
  const next = nextToken(text, first.to);
  return { from: before.to, to: text[next.from] === ',' ? nextToken(text, next.to).to : next.to };
}

/** `[C self]` goes from an interface that does not become F-bounded. */
function dropSelfParameters({ source, plan, editor }: Output): void {
  const reason = { sentence: 'The `self` type parameter goes, since no method is left that uses it.' };
  const isBounded = (node: TypeSpec | Index): boolean =>
    familiesIn(plan.methods, typeAt(source, node.kind === 'Index' ? node : node.type)).some(
      ({ form }) => form === 'bounded',
    );
  for (const spec of nodesOf(source, 'TypeSpec')) {
    if (selfParameterOf(source, spec) !== null && !isBounded(spec))
      editor.replace(firstOf(source.text, spec.name, spec.typeParams), '', reason);
  }
  for (const instance of nodesOf(source, 'Index')) {
    if (hasSelfArgument(source, instance) && !isBounded(instance))
      editor.replace(firstOf(source.text, instance.base, instance.indices), '', reason);
  }
}

export function writeValueInterfaces(out: Output): void {
  for (const member of out.plan.methods.values()) {
    if (member.family.form === 'bridged') orRefuse(out, member.syntax, () => bridge(out, member));
    if (member.family.form === 'erased') erase(out, member);
  }
  dropSelfParameters(out);
}
