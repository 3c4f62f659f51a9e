/** The functions that stand for a method which its interface no longer has. */
import { walk } from '../../../syntax/tree/walk';
import type { Method } from '../../../types/entity';
import { typeOf, unalias } from '../../../types/resolve';
import type { Type } from '../../../types/type';
import type { Family } from '../analysis/families';
import { isOpen, namedBase } from '../analysis/matching';
import { implementersOf } from '../analysis/promotion';
import { type File, interfaceOf, type Source } from '../analysis/source';
import type { Reason } from './editor';
import { addHelper, localNames, NAME, type Output, type Site, topLevel, upperFirst } from './output';
import { callMethod, panicIfNil, reflectedName } from './reflection';
import {
  type AbstractSignature,
  abstractSignature,
  bracketed,
  bridgeResultAt,
  nameOf,
  nameParameters,
  type Parameters,
  signatureText,
  tryNameOf,
} from './type-names';

/** A method as it is selected on an interface or a type parameter. */
export interface Selected {
  /** With `self` filled in. */
  method: Method;
  family: Family;
  self: Type;
}

/** A helper as a call names it. */
export interface Caller {
  name: string;
  typeArgs: string[];
  /** Its last type parameter is for the receiver, from which a call infers it. */
  isGeneric: boolean;
  reason: Reason;
}

/** The names and types in a helper's declaration. */
interface Frame {
  top: Site;
  free: (wanted: string) => string;
  receiver: string;
  self: string;
  isGeneric: boolean;
  signature: AbstractSignature;
  parameters: Parameters;
  typeParams: string;
  /** Ends the helper's name: `CloneOnShape`. */
  title: string;
}

function frameFor(out: Output, { method, family, self }: Selected, file: File): Frame {
  const top = topLevel(out.source, file);
  const free = localNames(top);
  const named = tryNameOf(out, self, top);
  const own = { positions: family.positions, text: named ?? free('S') };
  const parameters = nameParameters(typeOf(method), free);
  const signature = abstractSignature(out, typeOf(method), top, own, free);
  const typeParams = signature.typeParams.map((name) => `${name} any`);
  if (named === null) {
    const bridge = (): string => {
      const results = signature.results.map((type, i) =>
        own.positions.includes(i) ? bridgeResultAt(out, family, top) : type,
      );
      return `interface{ ${family.bridgeName}${signatureText({ params: signature.params, results })} }`;
    };
    typeParams.push(`${own.text} ${family.form === 'bridged' ? bridge() : 'any'}`);
  }
  const holder = named === null ? undefined : namedBase(self)?.entity.name;
  const title = upperFirst(method.name) + (holder === undefined ? '' : `On${upperFirst(holder)}`);
  const receiver = free('x');
  return {
    top,
    free,
    receiver,
    self: own.text,
    isGeneric: named === null,
    signature,
    parameters,
    typeParams: bracketed(typeParams),
    title,
  };
}

/** `return call`, with the results that were `self` passed through `narrow`. */
function returning(
  call: string,
  results: string[],
  positions: number[],
  narrow: (value: string) => string,
): string {
  if (results.length === 1) return `return ${narrow(call)}`;
  const values = results.map((name, i) => (positions.includes(i) ? narrow(name) : name));
  return `${results.join(', ')} := ${call}\nreturn ${values.join(', ')}`;
}

/** Go orders the initialization of variables by the functions that they mention, however indirectly. */
function mayChangeInitialization({ files, info }: Source, { pkg }: File): boolean {
  let mentionsCode = false;
  for (const decl of files.flatMap((file) => (file.pkg === pkg ? file.syntax.decls : []))) {
    if (decl.kind !== 'VarDecl') continue;
    walk(decl, (node) => {
      const entity = node.kind === 'Ident' ? info.uses.get(node) : undefined;
      mentionsCode ||= (entity?.kind === 'func' || entity?.kind === 'method') && entity.place !== null;
    });
  }
  return mentionsCode;
}

/** The names of all these types, if a type switch at the site can list them. */
export function listable(out: Output, types: Type[], site: Site): string[] | null {
  if (!out.source.isWhole) return null;
  const names = types.map((type) => (isOpen(type) ? null : tryNameOf(out, type, site)));
  return names.every((name) => name !== null) ? names : null;
}

function dispatchBody(
  out: Output,
  { method, family, self }: Selected,
  frame: Frame,
  results: string[],
): string | null {
  const { top, receiver, parameters } = frame;
  const types = implementersOf(out.plan, interfaceOf(self)!);
  const isOwn = (type: Type): boolean => namedBase(type)?.entity.pkg === top.file.pkg || !namedBase(type);
  if (frame.signature.typeParams.length > 0 || isOpen(interfaceOf(self)!)) return null;
  if (types.some(isOwn) && mayChangeInitialization(out.source, top.file)) return null;
  const names = listable(out, types, top);
  if (names === null || names.length === 0) return null;

  const call = `${receiver}.${method.name}(${parameters.passed})`;
  const statement = frame.isGeneric
    ? returning(call, results, family.positions, (value) => `any(${value}).(${frame.self})`)
    : `return ${call}`;
  return `${panicIfNil(out, top.file)}(${receiver})
switch ${receiver} := ${frame.isGeneric ? `any(${receiver})` : receiver}.(type) {
${names.map((name) => `case ${name}:\n${statement}`).join('\n')}
}
panic("${method.name} is called on a type that is not listed")`;
}

function reflectBody(out: Output, { method }: Selected, frame: Frame, results: string[]): string {
  const args = [
    frame.receiver,
    reflectedName(out, method),
    ...frame.parameters.names.map((name) => `&${name}`),
  ];
  const values = frame.free('values');
  // A nil interface fails the assertion, which leaves the result nil.
  const taken = frame.signature.results.map(
    (type, i) => `${results[i]}, _ := ${values}[${i}].Interface().(${type})`,
  );
  return `${values} := ${callMethod(out, frame.top.file)}(${args.join(', ')})
${taken.join('\n')}
return ${results.join(', ')}`;
}

function callerBody(out: Output, selected: Selected, frame: Frame): [string, Reason] {
  const { method, family } = selected;
  const results = frame.signature.results.map((_, i) =>
    frame.free(family.positions.includes(i) ? 'own' : 'other'),
  );
  if (family.form === 'bridged') {
    const call = `${frame.receiver}.${family.bridgeName}(${frame.parameters.passed})`;
    const sentence = `The bridge \`${family.bridgeName}\` returns a wider type than \`${method.name}\` did here, so a function asserts the result back.`;
    return [
      returning(call, results, family.positions, (value) => `${value}.(${frame.self})`),
      { form: 'narrowed-bridge', sentence },
    ];
  }
  const gone = `\`${method.name}\` has left the interface, so a function calls it`;
  const dispatch = dispatchBody(out, selected, frame, results);
  return dispatch === null
    ? [
        reflectBody(out, selected, frame, results),
        { form: 'reflect-call', sentence: `${gone} by reflection.` },
      ]
    : [dispatch, { form: 'dispatch-call', sentence: `${gone}, with a case for each type that has it.` }];
}

function declareCaller(out: Output, selected: Selected, frame: Frame): Pick<Caller, 'name' | 'reason'> {
  const { signature, parameters, receiver, title } = frame;
  const { name } = selected.method;
  const [body, reason] = callerBody(out, selected, frame);
  const header = signatureText({ ...signature, params: [frame.self, ...signature.params] }, [
    receiver,
    ...parameters.names,
  ]);
  const text = `// ${NAME} calls ${name} on ${receiver}.\nfunc ${NAME}${frame.typeParams}${header} {\n${body}\n}`;

  return { name: addHelper(out, frame.top.file, `call${title}`, text, reason), reason };
}

/** `f(x, args)` for `x.M(args)`. */
export function callerOf(out: Output, selected: Selected, site: Site): Caller {
  const frame = frameFor(out, { ...selected, self: unalias(selected.self) }, site.file);
  const typeArgs = frame.signature.typeArgs.map((type) => nameOf(out, type, site));
  return { ...declareCaller(out, selected, frame), typeArgs, isGeneric: frame.isGeneric };
}

/** `f(x)` for the method value `x.M`. */
export function binderOf(out: Output, selected: Selected, site: Site): Caller {
  const caller = callerOf(out, selected, site);
  const frame = frameFor(out, { ...selected, self: unalias(selected.self) }, site.file);
  const { signature, parameters, receiver } = frame;
  const { name } = selected.method;
  const args = [receiver, parameters.passed].filter((arg) => arg !== '').join(', ');
  const text = `// ${NAME} gives the method value ${receiver}.${name}.
func ${NAME}${frame.typeParams}(${receiver} ${frame.self}) func${signatureText(signature)} {
	${panicIfNil(out, site.file)}(${receiver})
	return func${signatureText(signature, parameters.names)} { return ${caller.name}${bracketed(signature.typeParams)}(${args}) }
}`;
  const sentence = `\`${name}\` is now the function \`${caller.name}\`, so a closure stands for the method value.`;
  const reason: Reason = { form: 'method-value', sentence };
  return {
    ...caller,
    name: addHelper(out, site.file, `bind${frame.title}`, text, reason),
    reason,
  };
}
