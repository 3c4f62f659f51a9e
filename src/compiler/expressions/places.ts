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

type Member = Place & { kind: 'field' | 'element' };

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

export function followFields(body: Body, start: Place, path: number[]): Place {
  return path.reduce<Place>((place, index) => ({ kind: 'field', base: load(body, place), index }), start);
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
      return followFields(body, { kind: 'value', value: expression(body, expr.base) }, selection.path);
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
  const base = pinned(body, place.base);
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

/** An object and a key into it. The object's code goes first, and sets what the key's code needs. */
function slotOf(body: Body, place: Member): [string, string] {
  if (place.kind === 'field') return [place.base.code, `"f${place.index}"`];
  const { shape } = throughPointer(place.base.type);
  let key = '';
  const object = withNames(body, [place.base, place.index], (base, i) => {
    const isArray = shape.kind === 'array';
    key = isArray
      ? checkedIndex(i, place.index, String(shape.length))
      : `${base}.o+${checkedIndex(i, place.index, `${base}.n`)}`;
    return isArray ? base : `${base}.a`;
  });
  return [object, key];
}

function memberCode(body: Body, place: Member): string {
  if (place.kind === 'field') return `${place.base.code}.f${place.index}`;
  const [object, key] = slotOf(body, place);
  return `${object}[${key}]`;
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
      return readVariable(place.binding);
    case 'field':
    case 'element': {
      const isPart = isAggregate(place.base.type) && place.base.storage !== 'place';
      return valueOf(memberCode(body, place), type, isPart ? 'frozen' : 'place');
    }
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
  // Both sides are evaluated before an index is checked or a nil map is found.
  if (place.kind === 'entry') {
    const entry = [place.index, value].map((part) => snapshot(body, part).code).join();
    return body.emit(`(${place.base.code}??nilMapWrite()).set(${entry});`);
  }
  if (place.kind === 'element') value = pinned(body, value);
  const { code } = load(body, place);
  body.emit(
    isAggregate(type)
      ? `${body.build.operation(type, 'assign')}(${code},${value.code});`
      : `${code}=${value.code};`,
  );
}

export function addressOf(body: Body, place: Place): Value {
  if (place.kind === 'blank' || place.kind === 'entry') throw new Error(`a ${place.kind} has no address`);
  const target = placeType(place);
  const type = target.table.pointerTo(target);
  if (place.kind === 'variable') return stableValue(variableAddress(body, place.binding), type);
  if (place.kind === 'pointee') return valueOf(`notNil(${place.base.code})`, type);
  if (place.kind === 'value' || isAggregate(target)) return valueOf(load(body, place).code, type);
  const [object, key] = slotOf(body, place);
  const make = place.kind === 'element' && place.base.type.kind !== 'slice' ? 'elementPointer' : 'new Member';
  return valueOf(`${make}(notNil(${object}),${key})`, type);
}
