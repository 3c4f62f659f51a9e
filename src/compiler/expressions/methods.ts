/** Selecting and calling methods. */
import { selectedSignature } from '../../runtime/self';
import { findGenericMethod, findMethod, type MethodPath } from '../../runtime/descriptors/method-set';
import { typeText } from '../../runtime/descriptors/type-text';
import { idsOf, memberKey, type RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { isTypeParam } from '../../types/predicates';
import { Body } from '../functions/body';
import type { Build } from '../linking/build';
import { escaped, invoke, unitCallee, type Callee } from './calls';
import { stringCode } from './constants';
import { declaredFunction, packedResults } from '../functions/functions';
import { memberName } from '../lowering';
import { boxSelfResults } from '../self';
import { addressOf, followFields, load, placeOf, type Place } from './places';
import type { Unit } from '../functions/unit';
import { frozen, pinned, stableValue, valueOf, type Value } from '../functions/value';
import { inlineCall } from '../functions/inline';
import type { Method } from '../../types/entity';

export interface SelectedMethod {
  found: MethodPath;
  /** As the method takes it: of the declared receiver type, or of the interface. */
  receiver: Value;
  signature: RuntimeType;
  /** Set where the method is a type parameter's. `receiver` is then the operand as it is, and this takes it. */
  forwarder?: Unit;
}

function select(body: Body, base: Place, baseType: RuntimeType, found: MethodPath): SelectedMethod {
  const { method, owner, path } = found;
  let holderType = baseType;
  for (const index of path) {
    holderType = (holderType.kind === 'pointer' ? holderType.element : holderType).as('struct').fields[index]
      .type;
  }
  const holder = followFields(body, base, path);
  const isPointer = holderType !== owner;
  const receiver =
    isPointer === method.pointerReceiver
      ? load(body, holder)
      : isPointer
        ? load(body, { kind: 'pointee', base: load(body, holder) })
        : addressOf(body, holder);
  return { found, receiver: frozen(body, receiver), signature: selectedSignature(found) };
}

/** The selector of a method that the expression names, perhaps with type arguments: `x.M`, `T.M[int]`. */
export function methodNamedBy(body: Body, expr: ast.Expr): ast.Selector | null {
  let named = unparen(expr);
  if (named.kind === 'Index') named = unparen(named.base);
  return named.kind === 'Selector' && (body.info.selections.get(named)?.kind ?? 'field') !== 'field'
    ? named
    : null;
}

/** Looked up anew, since the receiver's type may have been a type parameter. */
function methodAt(body: Body, expr: ast.Selector): MethodPath {
  const [base, name] = [body.typeOf(expr.base), memberName(body.info.selections.get(expr)!.member)];
  const typeArgs = body.info.instances.get(expr.name)?.typeArgs.map((type) => body.lower(type));
  if (typeArgs === undefined) return findMethod(base, name)!;
  const found = findGenericMethod(base, name);
  return { ...found, method: body.build.types.instantiateMethod(found.method, found.owner, typeArgs) };
}

/** A type parameter's method is like an interface's: pointers on the way to it are followed when it is called. */
export function selectMethod(body: Body, expr: ast.Selector): SelectedMethod {
  const [base, type, found] = [placeOf(body, expr.base), body.typeOf(expr.base), methodAt(body, expr)];
  if (type.kind === 'interface' || !isTypeParam(body.info.operands.get(expr.base)!.type))
    return select(body, base, type, found);
  const forwarder = methodFunction(body.build, type, found);
  return { found, receiver: frozen(body, load(body, base)), signature: selectedSignature(found), forwarder };
}

function instanceOf(build: Build, { method, owner }: MethodPath): [Method, RuntimeType[]] {
  const declared = build.types.declarations.get(method)!;
  return [declared.method, [...owner.definition!.typeArgs, ...declared.typeArgs]];
}

function declaredMethod(build: Build, found: MethodPath): Unit {
  return declaredFunction(build, ...instanceOf(build, found));
}

function callThroughInterface(
  body: Body,
  { found, receiver, signature }: SelectedMethod,
  args: Value[],
): Value[] {
  const { table } = body.build.types;
  const box = pinned(body, receiver).code;
  const value = valueOf(`${box}.t.m.${table.slotOf(found.method)}`, signature);
  const target = body.build.dispatch.methodsLike(found.method);
  const results = invoke(body, { value, target }, [valueOf(`${box}.v`, receiver.type), ...args]);
  return boxSelfResults(found.method, box, results);
}

export function callMethod(body: Body, method: SelectedMethod, args: Value[]): Value[] {
  const { found, receiver, signature, forwarder } = method;
  if (!forwarder && found.owner.kind === 'interface') return callThroughInterface(body, method, args);
  const inlined = forwarder
    ? null
    : inlineCall(body, ...instanceOf(body.build, found), signature, [receiver, ...args]);
  if (inlined !== null) return inlined;
  const unit = forwarder ?? declaredMethod(body.build, found);
  return invoke(body, unitCallee(body, unit, signature), [receiver, ...args]);
}

function nilReceiverMessage({ method, owner }: MethodPath): string {
  const name = typeText(owner, 'pkgPath').replace(/\[.*/s, '[...]');
  return `value method ${name}.${method.name} called using nil *${name.slice(owner.definition!.pkgPath.length + 1)} pointer`;
}

function fillWrapper(body: Body, type: RuntimeType, found: MethodPath): void {
  body.unit.isWrapper = true;
  const receiver = stableValue(body.newParam(), type);
  const args = found.method
    .signature()
    .as('func')
    .params.map((param) => stableValue(body.newParam(), param));
  if (found.path.length === 0 && found.indirect) {
    body.emit(`if(${receiver.code}===null)plainError(${stringCode(body.build, nilReceiverMessage(found))});`);
  }
  const method = select(body, { kind: 'value', value: receiver }, type, found);
  body.emit(`return ${packedResults(callMethod(body, method, args))};`);
}

/** The method as a function whose first parameter has the type. */
export function methodFunction(build: Build, type: RuntimeType, found: MethodPath): Unit {
  const { method, owner, path, indirect } = found;
  const isDeclaredSo = path.length === 0 && owner.kind !== 'interface' && indirect === method.pointerReceiver;
  if (isDeclaredSo) return declaredMethod(build, found);
  const key = `${type.id}.${memberKey(method)}[${idsOf(build.types.declarations.get(method)!.typeArgs)}]`;
  if (!build.wrappers.has(key)) {
    build.wrappers.set(
      key,
      build.newFunction(null, (unit) => fillWrapper(new Body(build, unit), type, found)),
    );
  }
  return build.wrappers.get(key)!;
}

/** For a call that is made later: the function, and the receiver to pass to it first. */
export function detachedMethod(body: Body, method: SelectedMethod): [Callee, Value] {
  const { found, receiver, signature, forwarder } = method;
  const { type, code } = receiver;
  const unit =
    forwarder ?? methodFunction(body.build, type, { ...found, path: [], indirect: type !== found.owner });
  return [
    unitCallee(body, unit, signature),
    type.kind === 'interface' ? valueOf(`notNil(${code})`, type) : receiver,
  ];
}

/** A method value `x.M`, or a method expression `T.M`. */
export function methodValue(body: Body, expr: ast.Selector): Value {
  const type = body.typeOf(expr);
  if (body.info.selections.get(expr)!.kind === 'method-expression') {
    const unit = methodFunction(body.build, body.typeOf(expr.base), methodAt(body, expr));
    return escaped(body, unitCallee(body, unit, type));
  }
  const [{ value, target }, receiver] = detachedMethod(body, selectMethod(body, expr));
  return escaped(body, { value: valueOf(`${value.code}.bind(null,${receiver.code})`, type), target });
}
