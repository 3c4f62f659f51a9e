/** Reads a function or a variable's value (code-format.ts), and enters it into the package's `Info`. */
import type { Selection } from '../../checker/result';
import type * as ast from '../../syntax/tree/ast';
import type { Entity } from '../../types/entity';
import { lookupMember, type Found } from '../../types/lookup';
import { IS_INSTANCE, IS_PROMOTED, likelyType, LOCAL_SORTS, MODES, Role, SHAPES } from './code-format';
import type { Numbers } from './numbers';
import type { PackageReader } from './read-package';

export class CodeReader {
  private readonly from: Numbers;
  private readonly tables: PackageReader;
  private readonly locals: Entity[] = [];
  /** Moves on at the start and at the end of each node. */
  offset: number;

  constructor(from: Numbers, tables: PackageReader, offset: number) {
    this.from = from;
    this.tables = tables;
    this.offset = offset;
  }

  node(parent: ast.Node | null): ast.Node | null {
    const { from } = this;
    const tag = from.next();
    if (tag === 0) return null;
    const { kind, keys, hows, isExpression } = SHAPES[tag - 1];
    const node =
      kind === 'Ident' ? this.identifier(parent) : ({ kind, from: this.offset++, to: 0 } as ast.Node);
    const parts = node as unknown as Record<string, unknown>;
    for (let i = 0; i < keys.length; i++) {
      const how = hows[i];
      if (how === 'node') parts[keys[i]] = this.node(node);
      else if (how === 'list') parts[keys[i]] = this.nodes(node);
      else if (how === 'word') parts[keys[i]] = this.tables.string(from);
      else if (how === 'flag') parts[keys[i]] = from.flag();
      else parts[keys[i]] = how === 'none' ? [] : from.flag() ? this.nodes(node) : null;
    }
    node.to = this.offset++;
    if (isExpression) this.operand(node as ast.Expr);
    else if (node.kind === 'CaseClause' && from.flag()) this.tables.info.implicits.set(node, this.entity());
    return node;
  }

  private nodes(parent: ast.Node): ast.Node[] {
    const nodes: ast.Node[] = [];
    for (let count = this.from.next(); count > 0; count--) nodes.push(this.node(parent)!);
    return nodes;
  }

  private entity(): Entity {
    const { from, tables, locals } = this;
    const first = from.next();
    const index = first - LOCAL_SORTS.length;
    if (index >= 0) return index & 1 ? tables.entityAt(index >> 1) : locals[index >> 1];
    const role = LOCAL_SORTS[first];
    const name = from.flag() ? '_' : '';
    const { pkg } = tables;
    const local: Entity =
      role === 'label'
        ? { kind: 'label', name, pkg, place: null }
        : { kind: 'var', name, pkg, place: null, knownType: tables.type(from), resolve: null, role };
    locals.push(local);
    return local;
  }

  private member(selector: ast.Selector): Entity {
    const { info, pkg } = this.tables;
    const { mode, type: receiver } = info.operands.get(selector.base)!;
    const { member, path, indirect } = lookupMember(receiver, this.tables.string(this.from), pkg) as Found;
    const kind: Selection['kind'] =
      member.kind === 'field' ? 'field' : mode === 'type' ? 'method-expression' : 'method-value';
    info.selections.set(selector, { kind, receiver, member, path, indirect, self: null });
    return member;
  }

  private identifier(parent: ast.Node | null): ast.Ident {
    const { from, tables } = this;
    const { info } = tables;
    const bits = from.next();
    const role = bits % IS_INSTANCE;
    const name: ast.Ident = {
      kind: 'Ident',
      from: this.offset++,
      to: 0,
      name: role === Role.blank ? '_' : '',
    };
    if (role > Role.blank) {
      const entity = role === Role.member ? this.member(parent as ast.Selector) : this.entity();
      name.name = entity.name;
      (role === Role.def ? info.defs : info.uses).set(name, entity);
    }
    if (bits & IS_INSTANCE)
      info.instances.set(name, { typeArgs: tables.types(from), type: tables.type(from) });
    if (bits & IS_PROMOTED)
      info.promotedKeys.set(
        name,
        from.list(() => from.next()),
      );
    return name;
  }

  private operand(expr: ast.Expr): void {
    const { from, tables } = this;
    const bits = from.next() - 1;
    if (bits < 0) return;
    const mode = MODES[bits >> 1];
    const type = bits & 1 ? likelyType(expr, tables.info)! : tables.type(from);
    const value = mode === 'constant' ? tables.constant(from) : null;
    tables.info.operands.set(expr, { mode, type, value, expr });
  }
}
