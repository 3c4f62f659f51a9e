/** The interfaces that are only constraints: `self` becomes a type parameter, as in `[T Cloner[T]]`. */
import type { Expr, FieldGroup, Ident, TypeSpec } from '../../../syntax/tree/ast';
import { unparen, walk } from '../../../syntax/tree/walk';
import { mentions, someComponent } from '../../../types/components';
import type { Method, TypeName } from '../../../types/entity';
import { type Found, lookupMember } from '../../../types/lookup';
import { constraintInterface, typeOf } from '../../../types/resolve';
import { selectedMethod } from '../../../types/self';
import { typeSetOf } from '../../../types/type-set';
import type { Interface, Named, Type, TypeSet } from '../../../types/type';
import { familiesIn, familyOf, movedFamilyOf } from '../analysis/families';
import { interfaceOf, isTypeParamGroup, nodesOf, typeAt } from '../analysis/source';
import { nextToken, type Reason } from './editor';
import { hasSelfArgument, selfParameterOf, selfUses } from './interfaces';
import { anyAt, firstFree, orRefuse, type Output, siteOf } from './output';
import { bridgeSpec, isAccessible, signatureOf } from './type-names';

function isBounded({ plan, source }: Output, expr: Expr): boolean {
  return familiesIn(plan.methods, typeAt(source, expr)).some(({ form }) => form === 'bounded');
}

/** Makes `name` the `self` of a written interface. */
function bind(out: Output, written: Expr, name: string, reason: Reason): void {
  const { source, editor } = out;
  const expr = unparen(written);
  if (!isBounded(out, expr)) return;
  out.usesGenerics = true;
  if (expr.kind === 'Index') {
    if (!hasSelfArgument(source, expr))
      editor.insert(nextToken(source.text, expr.base.to).to, `${name}, `, reason);
    return;
  }
  if (expr.kind !== 'InterfaceType') return editor.wrap(expr, '', `[${name}]`, reason);
  for (const element of expr.elements) {
    if (element.kind !== 'MethodSpec') bind(out, element, name, reason);
    else if (familyOf(out.plan.methods, source.info.defs.get(element.name) as Method)?.form === 'bounded')
      for (const use of selfUses(source, element)) if (use.name !== name) editor.replace(use, name, reason);
  }
}

/** What the methods need of `self`: nothing, that it can be a map's key, or more, as another type's argument. */
function demandOnSelf(target: Interface): 'none' | 'comparable' | 'itself' {
  const self = [target.knownSelf!];
  const somePart = (test: (part: Type) => boolean): boolean =>
    typeSetOf(target).methods.some((method) => someComponent(typeOf(method), test));
  const constraintsIn = (part: Type): TypeSet[] =>
    (part.kind === 'named' || part.kind === 'alias') && mentions(part, self)
      ? (part.origin?.typeParams ?? []).map((param) => typeSetOf(constraintInterface(param)))
      : [];
  if (
    somePart((part) => constraintsIn(part).some(({ methods, terms }) => methods.length > 0 || terms !== null))
  )
    return 'itself';
  const isKey = (part: Type): boolean =>
    part.kind === 'map'
      ? mentions(part.key, self)
      : constraintsIn(part).some(
          ({ comparable }, i) => comparable && mentions((part as Named).typeArgs[i], self),
        );
  return somePart(isKey) ? 'comparable' : 'none';
}

function wordsIn(node: TypeSpec): Set<string> {
  const words = new Set<string>();
  walk(node, (inner) => void (inner.kind === 'Ident' && words.add(inner.name)));
  return words;
}

function addParameter(out: Output, spec: TypeSpec): void {
  const { source, editor } = out;
  const own = selfParameterOf(source, spec);
  const words = wordsIn(spec);
  const unused =
    ['T', 'S', 'Self'].find((word) => !words.has(word)) ?? firstFree('T', (word) => words.has(word));
  const name = own === null || own.name === '_' ? unused : own.name;
  const others = spec.typeParams.flatMap(({ names }) => names).filter((other) => other !== own);
  const bound = {
    none: anyAt(siteOf(source, spec.type)),
    comparable: 'comparable',
    itself: `${spec.name.name}[${[name, ...others.map((other) => other.name)].join(', ')}]`,
  }[demandOnSelf(interfaceOf(typeAt(source, spec.type))!)];
  const reason: Reason = {
    form: 'f-bounded',
    sentence: `\`${spec.name.name}\` is never the type of a value, so \`self\` becomes its type parameter \`${name}\`.`,
  };
  if (own !== null) editor.replace(spec.typeParams[0], `${name} ${bound}`, reason);
  else if (others.length === 0) editor.wrap(spec.name, '', `[${name} ${bound}]`, reason);
  else editor.insert(nextToken(source.text, spec.name.to).to, `${name} ${bound}, `, reason);

  // Aliases have type parameters only since Go 1.24, and none can constrain its own.
  const isOld = siteOf(source, spec).file.syntax.languageVersion < 24;
  if (spec.isAlias && (isOld || bound.endsWith(']'))) {
    const from = source.text.lastIndexOf('=', spec.type.from);
    editor.replace({ from, to: from + 1 }, ' ', { sentence: 'An alias could not have this type parameter.' });
  }
  bind(out, spec.type, name, reason);
}

/** The methods that a type parameter is used as having, and that its translated constraint lacks. */
function impliedSpecs(out: Output, name: Ident): string[] {
  const { methods, impliedMethods } = out.plan;
  const entity = out.source.info.defs.get(name) as TypeName;
  const param: Type = typeOf(entity);
  const site = siteOf(out.source, name);
  const specs = [...(impliedMethods.get(entity) ?? [])].flatMap((wanted) => {
    const member = (lookupMember(param, wanted.name, wanted.pkg) as Found).member as Method;
    const [has, wants] = [movedFamilyOf(methods, member), movedFamilyOf(methods, wanted)];
    if (has === wants || wants?.form === 'erased' || !isAccessible(member, site)) return [];
    const method = selectedMethod(member, param);
    return wants === null
      ? method.name + signatureOf(out, typeOf(method), site)
      : bridgeSpec(out, method, wants, site);
  });
  return [...new Set(specs)];
}

function constrain(out: Output, constraint: Expr, param: Ident, name: string): void {
  const specs = impliedSpecs(out, param).join('\n');
  if (specs !== '') {
    const reason: Reason = {
      form: 'widened-constraint',
      sentence: `Only a concrete type can be given for \`${name}\`, so a method that returns \`${name}\` and one that returns \`self\` were the same. Go needs both spelled out.`,
    };
    if (constraint.kind !== 'InterfaceType')
      out.editor.wrap(constraint, 'interface {\n', `\n${specs}\n}`, reason);
    else {
      const last = constraint.elements.at(-1)!;
      out.editor.insert(
        constraint.to - 1,
        `${/\n\s*}$/.test(out.source.text.slice(last.to, constraint.to)) ? '' : '\n'}${specs}\n`,
        reason,
      );
    }
  }
  const sentence = `The constraint is told which type \`self\` is: \`${name}\`, the one that it constrains.`;
  bind(out, constraint, name, { form: 'f-bounded', sentence });
}

/** Parameters that shared a constraint each need their own, since it names the parameter. */
function constrainGroup(out: Output, { names, type }: FieldGroup): void {
  const { editor, source, plan } = out;
  const isImplied = (name: Ident): boolean => plan.impliedMethods.has(source.info.defs.get(name) as TypeName);
  if (!isBounded(out, type) && !names.some(isImplied)) return;
  const reason: Reason = {
    form: 'f-bounded',
    sentence: 'Each type parameter needs a constraint that names it.',
  };
  for (const param of names) {
    const name = param.name === '_' ? firstFree('T', (word) => source.words.has(word)) : param.name;
    source.words.add(name);
    const isLast = param === names.at(-1);
    const own = isLast ? '' : ` ${editor.trial(type, () => constrain(out, type, param, name))}`;
    if (name === param.name) editor.wrap(param, '', own, reason);
    else editor.replace(param, name + own, reason);
    if (isLast) constrain(out, type, param, name);
  }
}

export function writeConstraints(out: Output): void {
  const { source } = out;
  for (const spec of nodesOf(source, 'TypeSpec')) if (isBounded(out, spec.type)) addParameter(out, spec);
  for (const group of nodesOf(source, 'FieldGroup')) {
    if (isTypeParamGroup(source, group) && source.info.defs.get(group.names[0])?.kind === 'type')
      orRefuse(out, group, () => constrainGroup(out, group));
  }
}
