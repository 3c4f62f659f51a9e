/** Writes what read-code.ts reads. */
import type { Info } from '../../checker/result';
import type * as ast from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';
import { identical } from '../../types/identity';
import { typeOf } from '../../types/resolve';
import { IS_INSTANCE, IS_PROMOTED, likelyType, LOCAL_SORTS, MODES, Role, SHAPES } from './code-format';
import { listOf } from './numbers';
import type { PackageWriter } from './write-package';

const SHAPE_OF = new Map(SHAPES.map((shape) => [shape.kind, shape]));

/** `len(array)` is constant too, but counts as a call and as a use of the variable. */
function callsBuiltin(expr: ast.Expr, { operands }: Info): boolean {
  let found = false;
  walk(expr, (node) => void (found ||= node.kind === 'Call' && operands.get(node.callee)?.mode !== 'type'));
  return found;
}

export function writeCode(root: ast.Node, info: Info, tables: PackageWriter): number[] {
  const out: number[] = [];
  const locals = new Map<Entity, number>();
  /** The parts of collapsed expressions are not read back, so they can tell no type. */
  const written: Info = { ...info, operands: new Map(), uses: new Map() };

  function entity(named: Entity): void {
    const sort = named.kind === 'label' ? 'label' : named.kind === 'var' ? named.role : 'package';
    if (sort === 'package') out.push(LOCAL_SORTS.length + 2 * tables.entity(named) + 1);
    else if (locals.has(named)) out.push(LOCAL_SORTS.length + 2 * locals.get(named)!);
    else {
      locals.set(named, locals.size);
      out.push(LOCAL_SORTS.indexOf(sort), Number(named.name === '_'));
      if (sort !== 'label') out.push(tables.type(typeOf(named)));
    }
  }

  function roleOf(name: ast.Ident, parent: ast.Node | null): number {
    if (parent?.kind === 'Selector' && parent.name === name && info.selections.has(parent))
      return Role.member;
    if (info.defs.get(name)?.kind === 'var' || info.defs.get(name)?.kind === 'label') return Role.def;
    if (info.uses.has(name) && info.uses.get(name)!.kind !== 'package') return Role.use;
    return name.name === '_' ? Role.blank : Role.nameless;
  }

  function identifier(name: ast.Ident, parent: ast.Node | null): void {
    const [role, instance, path] = [
      roleOf(name, parent),
      info.instances.get(name),
      info.promotedKeys.get(name),
    ];
    out.push(role + (instance ? IS_INSTANCE : 0) + (path ? IS_PROMOTED : 0));
    if (role === Role.member) out.push(tables.string(name.name));
    else if (role === Role.def) entity(info.defs.get(name)!);
    else if (role === Role.use) entity(info.uses.get(name)!);
    if (role === Role.member || role === Role.use) written.uses.set(name, info.uses.get(name)!);
    if (instance)
      out.push(...listOf(instance.typeArgs, (arg) => tables.type(arg)), tables.type(instance.type));
    if (path) out.push(...listOf(path, (index) => index));
  }

  function operand(expr: ast.Expr, isCollapsed: boolean): void {
    const found = info.operands.get(expr);
    if (found === undefined) return void out.push(0);
    const likely = isCollapsed ? undefined : likelyType(expr, written);
    const isLikely = likely !== undefined && identical(likely, found.type);
    out.push(1 + 2 * MODES.indexOf(found.mode) + Number(isLikely));
    if (!isLikely) out.push(tables.type(found.type));
    if (found.mode === 'constant') out.push(...tables.constant(found.value!));
    written.operands.set(expr, found);
  }

  function parts(parent: ast.Node): void {
    const { tag, keys, hows, isExpression } = SHAPE_OF.get(parent.kind)!;
    out.push(tag);
    keys.forEach((key, i) => {
      const part: unknown = parent[key as keyof ast.Node];
      const how = hows[i];
      if (how === 'node') node(part as ast.Node | null, parent);
      else if (how === 'word') out.push(tables.string(part as string));
      else if (how === 'flag') out.push(Number(part));
      else if (how !== 'none') {
        const items = part as ast.Node[] | null;
        if (how === 'optionalList') out.push(Number(items !== null));
        if (items === null) return;
        out.push(items.length);
        for (const item of items) node(item, parent);
      }
    });
    if (parent.kind === 'CaseClause') {
      out.push(Number(info.implicits.has(parent)));
      if (info.implicits.has(parent)) entity(info.implicits.get(parent)!);
    }
    if (isExpression) operand(parent as ast.Expr, false);
  }

  function node(child: ast.Node | null, parent: ast.Node | null): void {
    if (child === null) return void out.push(0);
    const expr = child as ast.Expr;
    const mode = info.operands.get(expr)?.mode;
    const isHeader = child.kind === 'FuncType' && (parent?.kind === 'FuncDecl' || parent?.kind === 'FuncLit');
    if (isHeader) return parts(child);
    if (mode === 'constant' && !callsBuiltin(expr, info)) {
      out.push(SHAPE_OF.get('BasicLit')!.tag);
      operand(expr, true);
    } else if (mode === 'type' || child.kind === 'FuncType' || !SHAPE_OF.has(child.kind)) {
      out.push(SHAPE_OF.get('Ident')!.tag, Role.nameless);
      operand(expr, true);
    } else if (child.kind === 'Ident') {
      out.push(SHAPE_OF.get('Ident')!.tag);
      identifier(child, parent);
      operand(child, false);
    } else parts(child);
  }

  node(root, null);
  return out;
}
