/** A library package that is given by its declarations. Each is parsed and resolved on first use. */
import type { Method, Package } from '../../types/entity';
import type { Named } from '../../types/type';
import { newChecker, newContext, newInfo } from '../context';
import { receiverSyntax } from '../declarations/receivers';
import { missingPackage } from '../declarations/imports';
import { attachMethods } from '../declarations/method-declarations';
import { collectDeclaration, collectMethod } from '../declarations/package-declarations';
import type { ApiSource, Importer } from '../result';
import { insert, newScope } from '../scope';
import { unsafePackage } from '../universe';

export function apiPackage(source: ApiSource, importer: Importer): Package {
  const checker = newChecker(source, null, { dialect: 'go', importer }, newInfo());
  const { pkg } = checker;
  const ctx = newContext(checker, newScope(checker.scope), checker.findings);

  ctx.scope.load = (name) => {
    const path = source.imports.get(name);
    if (path === undefined) return;
    const imported = path === 'unsafe' ? unsafePackage : (importer(path) ?? missingPackage(path));
    insert(ctx.scope, { kind: 'package', name, pkg, place: null, imported });
  };
  const methodsOf = (named: Named): Method[] => {
    const methods = source.methodsOf(named.entity.name).map((decl) => collectMethod(ctx, decl));
    for (const { method, receiver } of methods) method.pointerReceiver = receiverSyntax(receiver!).isPointer;
    return attachMethods(ctx, named, methods);
  };
  checker.scope.load = (name) => {
    const decl = source.declarationOf(name);
    if (decl !== undefined) collectDeclaration(ctx, decl, methodsOf);
  };
  pkg.names = () => source.names();
  return pkg;
}
