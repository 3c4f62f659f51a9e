/** Entering package-level declarations into the package's scope. Nothing is resolved yet. */
import type * as ast from '../../syntax/tree/ast';
import { newMethod, newSignature } from '../../types/create';
import type { Entity, Method } from '../../types/entity';
import { typeOf } from '../../types/resolve';
import type { Named } from '../../types/type';
import { constantSources, newConstant } from './constant-declarations';
import { type Checker, type Context, type Declaration, newContext, newFindings } from '../context';
import { declare, declareUnknown } from './declare';
import { newFunction } from './function-declarations';
import { declareImport, reportImportClashes } from './imports';
import { attachMethods, type DeclaredMethod, methodsByReceiver } from './method-declarations';
import { report } from '../diagnostics/report';
import { newScope } from '../scope';
import { completeType, newDeclaredType } from './type-declarations';
import { newPackageVariables, variableGroups } from './variable-declarations';

export function collectFiles(checker: Checker, files: ast.SourceFile[]): void {
  const methods: DeclaredMethod[] = [];
  let byReceiver: Map<string, DeclaredMethod[]> | null = null;
  const ctx = newContext(checker, checker.scope, checker.findings);
  const methodsOf = (named: Named): Method[] => {
    byReceiver ??= methodsByReceiver(methods, files);
    const isRedeclared = checker.pkg.lookup(named.entity.name) !== named.entity;
    return attachMethods(ctx, named, (isRedeclared ? null : byReceiver.get(named.entity.name)) ?? []);
  };
  for (const file of files) {
    const inFile = { ...ctx, file, scope: newScope(checker.scope) };
    checker.info.scopes.set(file, inFile.scope);
    for (const decl of file.decls) {
      if (decl.kind === 'ImportDecl') decl.specs.forEach((spec) => declareImport(inFile, spec, file));
      else if (decl.kind === 'BadDecl' && decl.receiverName !== null)
        methods.push(...damagedMethods(ctx, decl, decl.receiverName));
      else if (decl.kind === 'FuncDecl' && decl.receiver !== null) methods.push(collectMethod(inFile, decl));
      else collectDeclaration(inFile, decl, methodsOf);
    }
  }
  reportImportClashes(ctx);
}

/** Each declaration has findings of its own; `inFile.scope` is the scope of its file. */
function begin(inFile: Context): Context {
  return { ...inFile, findings: newFindings() };
}

function register(
  ctx: Context,
  declaration: Pick<Declaration, 'entities' | 'parts' | 'complete'> & Partial<Declaration>,
): void {
  ctx.checker.declarations.push({ findings: ctx.findings, value: null, body: null, ...declaration });
}

function declareInPackage(ctx: Context, name: ast.Ident, entity: Entity): void {
  const isReserved = name.name === 'init' || (name.name === 'main' && ctx.checker.pkg.name === 'main');
  if (isReserved && entity.kind !== 'func') {
    report(ctx, name, 'invalid-declaration', `cannot declare ${name.name} - must be func`);
  } else if (name.name === 'init') {
    ctx.checker.info.defs.set(name, entity);
  } else {
    declare({ ...ctx, scope: ctx.checker.scope }, name, entity);
  }
}

function present(...nodes: (ast.Node | null)[]): ast.Node[] {
  return nodes.filter((node) => node !== null);
}

export function collectDeclaration(
  inFile: Context,
  decl: ast.Decl,
  methodsOf: (named: Named) => Method[],
): void {
  switch (decl.kind) {
    case 'ImportDecl':
      return;
    case 'BadDecl':
      return declareUnknown({ ...inFile, scope: inFile.checker.scope }, decl.declares);
    case 'FuncDecl':
      return declareInPackage(inFile, decl.name, collectFunction(inFile, decl));
    case 'ConstDecl':
      for (const source of constantSources(inFile, decl).flat()) {
        const ctx = begin(inFile);
        const entity = newConstant(ctx, source);
        declareInPackage(inFile, source.name, entity);
        register(ctx, {
          entities: [entity],
          parts: present(source.type, source.value),
          complete: () => void typeOf(entity),
        });
      }
      return;
    case 'VarDecl':
      for (const group of decl.specs.flatMap(variableGroups)) {
        const ctx = begin(inFile);
        const { variables, complete } = newPackageVariables(ctx, group);
        variables.forEach((variable, i) => declareInPackage(inFile, group.names[i], variable));
        register(ctx, {
          entities: variables,
          parts: present(group.type, ...group.values),
          complete,
          value: group.values.at(0) ?? null,
        });
      }
      return;
    case 'TypeDecl':
      for (const spec of decl.specs) {
        const ctx = begin(inFile);
        const entity = newDeclaredType(ctx, spec, methodsOf);
        declareInPackage(inFile, spec.name, entity);
        register(ctx, { entities: [entity], parts: [spec.type], complete: () => completeType(entity) });
      }
  }
}

function collectFunction(inFile: Context, decl: ast.FuncDecl): Entity {
  const ctx = begin(inFile);
  const { entity, complete, checkBody } = newFunction(ctx, decl);
  register(ctx, {
    entities: [entity],
    parts: [],
    complete,
    body: { decl, findings: newFindings(), check: checkBody },
  });
  return entity;
}

export function collectMethod(inFile: Context, decl: ast.FuncDecl): DeclaredMethod {
  const method = collectFunction(inFile, decl) as Method;
  inFile.checker.info.defs.set(decl.name, method);
  return { method, receiver: decl.receiver?.at(0)?.type ?? null };
}

function damagedMethods(ctx: Context, decl: ast.BadDecl, receiverName: string): DeclaredMethod[] {
  return decl.declares.map((name) => ({
    method: {
      ...newMethod({ name: name.name, pkg: ctx.checker.pkg, place: name }, newSignature([], [])),
      damaged: true,
    },
    receiver: { ...name, name: receiverName },
  }));
}
