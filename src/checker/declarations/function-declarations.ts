/** The headers of functions and methods. */
import type { FuncDecl } from '../../syntax/tree/ast';
import { newMethod, newSignature } from '../../types/create';
import type { Func, Method } from '../../types/entity';
import { constraintOf, typeOf } from '../../types/resolve';
import type { Signature, TypeParam } from '../../types/type';
import { type Context, type Findings, placeOf } from '../context';
import { guarded } from './cycles';
import { checkBody } from '../statements/function-bodies';
import { resolveReceiver } from './receivers';
import { report } from '../diagnostics/report';
import { copyOf, newScope } from '../scope';
import { type ResolvedSignature, resolveSignature } from '../type-expressions/signatures';
import { declareTypeParams } from '../generics/type-parameters';
import { requireFeature } from '../versions';

export interface DeclaredFunction {
  entity: Func | Method;
  complete(): void;
  checkBody(findings: Findings): void;
}

export function newFunction(outer: Context, decl: FuncDecl): DeclaredFunction {
  const declared = { name: decl.name.name, pkg: outer.checker.pkg, place: placeOf(outer, decl.name) };
  const entity: Func | Method =
    decl.receiver === null
      ? { kind: 'func', ...declared, knownType: null, resolve: null }
      : newMethod(declared, null);
  const ctx = { ...outer, scope: newScope(outer.scope) };
  let header: ResolvedSignature;
  let typeParams: TypeParam[] = [];

  const resolveHeader = (): Signature => {
    // The signature exists before its parts do, since an array length in it may mention the function.
    const signature = newSignature([], []);
    entity.knownType = signature;
    const declareReceiver = entity.kind === 'method' ? resolveReceiver(ctx, decl, entity) : null;
    const own = declareTypeParams(ctx, decl.typeParams, null);
    typeParams = entity.kind === 'method' ? [...entity.receiverTypeParams, ...own] : own;
    signature.typeParams = own;
    own.forEach((param) => constraintOf(param));
    // Parameters share the scope with type parameters, but their types must not see the receiver.
    const types = declareReceiver === null ? ctx : { ...ctx, scope: copyOf(ctx.scope) };
    declareReceiver?.();
    header = resolveSignature(types, decl.type, ctx.scope);
    return Object.assign(signature, header.signature, { typeParams: signature.typeParams });
  };
  entity.resolve = () => guarded(ctx, entity, resolveHeader) ?? newSignature([], []);

  return {
    entity,
    complete() {
      checkSpecialCases(ctx, decl, typeOf(entity));
      ctx.checker.info.scopes.set(decl, ctx.scope);
    },
    checkBody(findings) {
      typeOf(entity);
      if (decl.body === null || header === undefined) return;
      // The body declares into a copy, so that it can be checked again after an edit.
      const scope = copyOf(ctx.scope);
      ctx.checker.info.scopes.set(decl, scope);
      checkBody({ ...ctx, scope, findings }, decl.body, header, typeParams);
    },
  };
}

function checkSpecialCases(ctx: Context, decl: FuncDecl, { params, results }: Signature): void {
  const { name, receiver, typeParams, body } = decl;
  const refuse = (message: string): void => report(ctx, name, 'invalid-declaration', message);
  if (
    receiver === null &&
    (name.name === 'init' || (name.name === 'main' && ctx.checker.pkg.name === 'main'))
  ) {
    if (typeParams.length > 0) refuse(`func ${name.name} must have no type parameters`);
    if (params.length + results.length > 0)
      refuse(`func ${name.name} must have no arguments and no return values`);
    if (body === null && name.name === 'init') return refuse('func init must have a body');
  }
  if (typeParams.length === 0) return;
  if (body === null) refuse('generic function is missing function body');
  const first = typeParams[0].names.at(0) ?? name;
  if (receiver === null) requireFeature(ctx, first, 'generics', 'type parameter');
  else requireFeature(ctx, first, 'genericMethod', 'generic method');
}
