/** The errors in declarations that leave a cell of the matrix open. */
import type { CheckedProgram } from '../../checker/result';
import type { FuncDecl, MethodSpec, Node } from '../../syntax/tree/ast';
import { exprText } from '../../syntax/tree/print';
import { walk } from '../../syntax/tree/walk';
import { basic } from '../../types/basic';
import { hasInvalidPart } from '../../types/components';
import type { Entity, Method } from '../../types/entity';
import { typeOf, underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import { nodesAt } from '../locate';

function declarationOf(program: CheckedProgram, { place }: Entity): Node | undefined {
  const kinds: Node['kind'][] = ['MethodSpec', 'FuncDecl', 'TypeSpec'];
  return place === null ? undefined : nodesAt(program, place.from).find(({ kind }) => kinds.includes(kind));
}

function isMethod(node: Node | undefined): node is FuncDecl | MethodSpec {
  return node?.kind === 'FuncDecl' || node?.kind === 'MethodSpec';
}

/** The method's name and signature as the source has them, for one whose types are not all known. */
export function writtenMethod(program: CheckedProgram, method: Method): string | null {
  const node = declarationOf(program, method);
  return isMethod(node) ? method.name + exprText(node.type).slice('func'.length) : null;
}

function isBrokenType(entity: Entity): boolean {
  if (entity.kind !== 'type') return false;
  const under = underlying(typeOf(entity));
  if (under.kind === 'interface') return typeSetOf(under).damaged;
  return (
    under === basic.invalid || hasInvalidPart(typeOf(entity)) || (under.kind === 'struct' && under.damaged)
  );
}

/** The messages of the errors in these declarations, and in those of the broken types that they name. */
export function errorsBehind(program: CheckedProgram, entities: Entity[]): string[] {
  const messages = new Set<string>();
  const suspects = new Set(entities);
  for (const entity of suspects) {
    const node = declarationOf(program, entity);
    if (node === undefined) continue;
    const head = isMethod(node) ? node.type : node;
    for (const { from, severity, message } of program.diagnostics) {
      if (severity === 'error' && head.from <= from && from <= head.to) messages.add(message.split('\n')[0]);
    }
    walk(head, (part) => {
      const named = part.kind === 'Ident' ? program.info.uses.get(part) : undefined;
      if (named !== undefined && isBrokenType(named)) suspects.add(named);
    });
  }
  return [...messages];
}
