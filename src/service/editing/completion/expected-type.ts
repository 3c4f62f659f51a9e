/** The type that the place of an expression asks for. Nodes come innermost first. */
import type { CheckedProgram } from '../../../checker/result';
import type { Call, CompositeLit, Expr, Node } from '../../../syntax/tree/ast';
import { typeOf, withoutPointer } from '../../../types/resolve';
import { coreType } from '../../../types/type-set';
import type { Signature, Type, Underlying } from '../../../types/type';
import { calleeSignature } from '../signature-help';

function typeAt({ info }: CheckedProgram, expr: Expr | null | undefined): Type | undefined {
  return expr ? info.operands.get(expr)?.type : undefined;
}

function coreAt(program: CheckedProgram, expr: Expr | undefined): Underlying | null {
  const type = typeAt(program, expr);
  return type === undefined ? null : coreType(type);
}

export function enclosingSignature(program: CheckedProgram, nodes: Node[]): Signature | null {
  const holder = nodes.find((node) => node.kind === 'FuncLit' || node.kind === 'FuncDecl');
  const declared = holder?.kind === 'FuncDecl' ? program.info.defs.get(holder.name) : undefined;
  const type = declared ? typeOf(declared) : holder?.kind === 'FuncLit' ? typeAt(program, holder) : null;
  return type?.kind === 'signature' ? type : null;
}

/** Of `{…}` that stands for `&T{…}`, it is `T`. */
export function literalType(program: CheckedProgram, literal: CompositeLit): Type | undefined {
  const type = typeAt(program, literal) ?? typeAt(program, literal.type);
  return type && withoutPointer(type);
}

/** The type that the expression at the head of `nodes` is going to be assigned to or compared with. */
export function expectedType(program: CheckedProgram, nodes: Node[]): Type | undefined {
  const [node, parent, outer] = nodes as [Expr, Node, Node];
  switch (parent.kind) {
    case 'Call':
      return argumentType(program, parent, parent.args.indexOf(node));
    case 'Assignment':
      return typeAt(program, parent.left[parent.right.indexOf(node)]);
    case 'ValueSpec':
      return parent.values.includes(node) ? typeAt(program, parent.type) : undefined;
    case 'ReturnStmt':
      return enclosingSignature(program, nodes)?.results[parent.results.indexOf(node)]?.type;
    case 'Binary':
      return parent.right === node ? typeAt(program, parent.left) : undefined;
    case 'CompositeLit':
      return parent.type === node ? undefined : elementType(program, parent, node, node);
    case 'KeyValue':
      return elementType(program, outer as CompositeLit, parent, node);
    case 'Index': {
      const core = coreAt(program, parent.base);
      return core?.kind === 'map' && parent.base !== node ? core.key : undefined;
    }
    case 'SendStmt': {
      const core = coreAt(program, parent.channel);
      return core?.kind === 'chan' && parent.value === node ? core.element : undefined;
    }
    default:
      return undefined;
  }
}

function argumentType(program: CheckedProgram, call: Call, index: number): Type | undefined {
  if (index < 0) return undefined;
  const entity = call.callee.kind === 'Ident' ? program.info.uses.get(call.callee) : undefined;
  if (entity?.kind === 'builtin') {
    const first = index > 0 ? coreAt(program, call.args[0]) : null;
    if (entity.name === 'delete' && first?.kind === 'map') return first.key;
    if (entity.name !== 'append' || first?.kind !== 'slice') return undefined;
    return call.spread ? first : first.element;
  }
  const signature = calleeSignature(program, call);
  if (signature === null) return undefined;
  const { params, variadic } = signature;
  if (!variadic || index < params.length - 1) return params[index]?.type;
  const rest = params.at(-1)!.type;
  return rest.kind === 'slice' && !call.spread ? rest.element : rest;
}

/** `part` is the element itself, or its key or value. */
function elementType(
  program: CheckedProgram,
  literal: CompositeLit,
  element: Expr,
  part: Expr,
): Type | undefined {
  const type = literalType(program, literal);
  const core = type && coreType(type);
  const key = element.kind === 'KeyValue' ? element.key : null;
  if (part === key) return core?.kind === 'map' ? core.key : undefined;
  if (key?.kind === 'Ident') {
    const field = program.info.uses.get(key);
    if (field?.kind === 'field') return field.type;
  }
  if (core?.kind === 'struct') return key ? undefined : core.fields[literal.elements.indexOf(element)]?.type;
  return core?.kind === 'slice' || core?.kind === 'array' || core?.kind === 'map' ? core.element : undefined;
}
