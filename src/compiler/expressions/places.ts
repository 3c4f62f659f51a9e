/** What can be read, assigned to or pointed at: variables, fields, elements and entries of maps. */
import { isAggregate, type RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { Body } from '../functions/body';
import { assigned } from './conversions';
import { expression } from './expressions';
import { isWithin, rangeOf } from '../integers/kinds';
import {
  discard,
  named,
  pinned,
  snapshot,
  stableValue,
  valueOf,
  withNames,
  zeroValue,
  type Value,
} from '../functions/value';
import {
  bindingOf,
  readVariable,
  variableAddress,
  writeVariable,
  type Binding,
} from '../functions/variables';
import { assembled, headerOf, isSplit, overwrite, partsOfField } from '../functions/parts';
import { loadElement, storeElement, type Slot } from './elements';
import { loadField, storeField } from '../functions/fields';

export type Place =
  | { kind: 'blank' }
  /** Not a place at all, but it may be the start of a path to one. */
  | { kind: 'value'; value: Value }
  | { kind: 'variable'; binding: Binding }
  /** `base` is a struct or a pointer to one. */
  | { kind: 'field'; base: Value; index: number }
  /** `base` is a slice, an array or a pointer to one. */
  | { kind: 'element'; base: Value; index: Value }
  | { kind: 'entry'; base: Value; index: Value }
  | { kind: 'pointee'; base: Value };

function throughPointer(type: RuntimeType): RuntimeType {
  return type.kind === 'pointer' ? type.element : type;
}

function placeType(place: Exclude<Place, { kind: 'blank' }>): RuntimeType {
  switch (place.kind) {
    case 'value':
      return place.value.type;
    case 'variable':
      return place.binding.type;
    case 'field':
      return throughPointer(place.base.type).as('struct').fields[place.index].type;
    case 'element':
      return throughPointer(place.base.type).element;
    case 'entry':
    case 'pointee':
      return place.base.type.element;
  }
}

function fieldBinding(struct: Binding & { kind: 'parts' }, index: number): Binding {
  const { type } = struct.type.as('struct').fields[index];
  const parts = partsOfField(struct.type, struct.parts, index);
  const isWhole = type.kind !== 'struct' && parts.length === 1;
  return isWhole ? { kind: 'plain', type, name: parts[0], range: null } : { kind: 'parts', type, parts };
}

/** As `v.a.b` may be, where `v` is in parts. */
function isInSplitVariable(body: Body, expr: ast.Expr): boolean {
  let node = unparen(expr);
  while (node.kind === 'Selector' && body.info.selections.get(node)?.indirect === false)
    node = unparen(node.base);
  return node.kind === 'Ident' && body.source.bindings.get(body.info.uses.get(node)!)?.kind === 'parts';
}

export function followFields(body: Body, start: Place, path: number[]): Place {
  return path.reduce<Place>((place, index) => {
    if (place.kind === 'variable' && place.binding.kind === 'parts')
      return { kind: 'variable', binding: fieldBinding(place.binding, index) };
    return { kind: 'field', base: load(body, place), index };
  }, start);
}

function indexPlace(body: Body, expr: ast.Index): Place {
  const base = expression(body, expr.base);
  const index = expression(body, expr.indices[0]);
  const { shape } = base.type;
  if (shape.kind === 'map') return { kind: 'entry', base, index: assigned(body, index, shape.key) };
  if (shape.kind !== 'string') return { kind: 'element', base, index };
  const code = withNames(
    body,
    [base, index],
    (s, i) => `${s}.charCodeAt(${checkedIndex(i, index, `${s}.length`)})`,
  );
  return { kind: 'value', value: valueOf(code, body.typeOf(expr)) };
}

/** Compiles the operands; nothing is read or checked yet. */
export function placeOf(body: Body, target: ast.Expr): Place {
  const expr = unparen(target);
  if (expr.kind === 'Star') return { kind: 'pointee', base: expression(body, expr.operand) };
  if (expr.kind === 'Ident' && expr.name === '_') return { kind: 'blank' };
  if (!body.compiled.has(expr)) {
    if (expr.kind === 'Index' && body.typeOf(expr.base).kind !== 'func') return indexPlace(body, expr);
    const selection = expr.kind === 'Selector' ? body.info.selections.get(expr) : undefined;
    if (expr.kind === 'Selector' && selection?.kind === 'field') {
      const start: Place = isInSplitVariable(body, expr.base)
        ? placeOf(body, expr.base)
        : { kind: 'value', value: expression(body, expr.base) };
      return followFields(body, start, selection.path);
    }
    const name = expr.kind === 'Selector' ? expr.name : expr;
    const entity = name.kind === 'Ident' ? body.info.uses.get(name) : undefined;
    if (entity?.kind === 'var') return { kind: 'variable', binding: bindingOf(body, entity) };
  }
  return { kind: 'value', value: expression(body, expr) };
}

/** Evaluates the operands now, so that later assignments do not move the place. */
export function pinnedPlace(body: Body, place: Place): Place {
  if (!('base' in place)) return place;
  const base = place.base.type.kind === 'slice' ? snapshot(body, place.base) : pinned(body, place.base);
  return place.kind === 'element' || place.kind === 'entry'
    ? { ...place, base, index: snapshot(body, place.index) }
    : { ...place, base };
}

function checkedIndex(name: string, index: Value, length: string): string {
  const range = rangeOf(index);
  if (isWithin(range, [0, Number(length) - 1])) return name;
  const isNatural = range !== null && range[0] >= 0;
  return `(${isNatural ? '' : `${name}>=0&&`}${name}<${length}?${name}:badIndex(${name},${length}))`;
}

function slotOf(body: Body, { base, index }: Place & { kind: 'element' }): Slot {
  const { shape } = throughPointer(base.type);
  if (shape.kind === 'array') {
    const { setup, names } = named(body, [base.code, index.code]);
    return { array: `(${setup}${names[0]})`, index: checkedIndex(names[1], index, String(shape.length)) };
  }
  const header = headerOf(body, base);
  const [array, offset, length] = header.parts;
  const { setup, names } = named(body, [index.code]);
  return {
    array: `(${header.setup}${setup}${array})`,
    index: `${offset}+${checkedIndex(names[0], index, length)}`,
  };
}

function fieldOf(body: Body, { base, index }: Place & { kind: 'field' }, type: RuntimeType): Value {
  if (base.makeup?.kind !== 'parts') return loadField(body, base, index, type, storageIn(base));
  return { ...assembled(body, type, partsOfField(base.type, base.makeup.parts, index)), stable: base.stable };
}

function storageIn(base: Value): Value['storage'] {
  return isAggregate(base.type) && base.storage !== 'place' ? 'frozen' : 'place';
}

/** A nil map is like an empty one: the key is still evaluated, and must still be hashable. */
export function mapCall(body: Body, method: 'get' | 'delete', map: Value, key: Value): string {
  const { build } = body;
  const keyType = map.type.as('map').key;
  const empty = build.define(`E${keyType.id}`, `makeMap(${build.typeName(keyType)})`);
  return `(${map.code}??${empty}).${method}(${key.code})`;
}

export function load(body: Body, place: Place): Value {
  if (place.kind === 'blank') throw new Error('read the blank identifier');
  const type = placeType(place);
  switch (place.kind) {
    case 'value':
      return place.value;
    case 'variable':
      return readVariable(body, place.binding);
    case 'field':
      return fieldOf(body, place, type);
    case 'element':
      return loadElement(body, slotOf(body, place), type, storageIn(place.base));
    case 'entry':
      return valueOf(
        `(${mapCall(body, 'get', place.base, place.index)}??${zeroValue(body.build, type).code})`,
        type,
      );
    case 'pointee':
      return valueOf(
        isAggregate(type) ? `notNil(${place.base.code})` : `${place.base.code}.v`,
        type,
        'place',
      );
  }
}

/** `value, ok := m[key]` */
export function loadEntry(body: Body, place: Place & { kind: 'entry' }): Value[] {
  const found = body.hold(mapCall(body, 'get', place.base, place.index));
  const type = placeType(place);
  const value = valueOf(`(${found}??${zeroValue(body.build, type).code})`, type);
  return [value, stableValue(`(${found}!==void 0)`, body.build.types.bool)];
}

export function store(body: Body, place: Place, source: Value): void {
  if (place.kind === 'blank') return discard(body, source);
  const type = placeType(place);
  let value = assigned(body, source, type);
  if (place.kind === 'variable') return writeVariable(body, place.binding, value);
  body.lastStore = null;
  // Both sides are evaluated before an index is checked or a nil map is found.
  if (place.kind === 'entry') {
    const entry = [place.index, value].map((part) => snapshot(body, part).code).join();
    return body.emit(`(${place.base.code}??nilMapWrite()).set(${entry});`);
  }
  if (place.kind === 'element') {
    value = isAggregate(type) && !isSplit(value) ? pinned(body, value) : snapshot(body, value);
    if (!isAggregate(type)) return storeElement(body, slotOf(body, place), value);
  }
  if (isAggregate(type)) return overwrite(body, load(body, place), value);
  if (place.kind === 'field') storeField(body, place.base, place.index, value);
  else body.emit(`${load(body, place).code}=${value.code};`);
}

/** Each field has a class of pointers, so that the engine sees one kind of object where they are used. */
function fieldPointer({ build }: Body, { base, index }: Place & { kind: 'field' }): string {
  const field = `this.owner.f${index}`;
  const pointerClass = build.define(
    `Member_${throughPointer(base.type).underlying.id}_${index}`,
    `class extends Member{get v(){return ${field}}set v(value){${field}=value}}`,
  );
  return `new ${pointerClass}(notNil(${base.code}),"f${index}")`;
}

export function addressOf(body: Body, place: Place): Value {
  if (place.kind === 'blank' || place.kind === 'entry') throw new Error(`a ${place.kind} has no address`);
  const target = placeType(place);
  const type = target.table.pointerTo(target);
  if (place.kind === 'variable') return stableValue(variableAddress(body, place.binding), type);
  if (place.kind === 'pointee') return valueOf(`notNil(${place.base.code})`, type);
  if (place.kind === 'value' || isAggregate(target)) return valueOf(load(body, place).code, type);
  if (place.kind === 'field') return valueOf(fieldPointer(body, place), type);
  const { array, index } = slotOf(body, place);
  const make = place.base.type.kind === 'slice' ? 'memberAt' : 'elementPointer';
  return valueOf(`${make}(notNil(${array}),${index})`, type);
}
