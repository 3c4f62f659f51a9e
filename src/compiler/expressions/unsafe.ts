/** The functions of package unsafe, and conversions to its `Pointer`. See runtime/values/unsafe.ts. */
import { layoutOf } from '../../runtime/descriptors/layout';
import { isAggregate, type RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { Body } from '../functions/body';
import { discard, pinned, valueOf, type Value } from '../functions/value';
import { integerValue } from './constants';
import { converted } from './conversions';
import { expression, expressionList } from './expressions';
import { load, pinnedPlace, placeOf } from './places';

/** Where the type involves a type parameter, the checker could not make these constants. */
function measure(body: Body, name: string, operand: ast.Expr): number {
  if (name !== 'Offsetof') return layoutOf(body.typeOf(operand))[name === 'Sizeof' ? 'size' : 'alignment'];
  const selector = unparen(operand) as ast.Selector;
  let type = body.typeOf(selector.base);
  if (type.kind === 'pointer') type = type.element;
  let offset = 0;
  for (const index of body.info.selections.get(selector)!.path) {
    offset += layoutOf(type).offsets[index];
    type = type.as('struct').fields[index].type;
  }
  return offset;
}

/** As `expression`, but `&s[i]` keeps its array also where it points to a struct, so that it can be moved along it. */
function movablePointer(body: Body, expr: ast.Expr): Value {
  const address = unparen(expr);
  const indexed = address.kind === 'Unary' && address.operator === '&' ? unparen(address.operand) : null;
  if (indexed?.kind !== 'Index' || !isAggregate(body.typeOf(indexed))) return expression(body, expr);
  const place = pinnedPlace(body, placeOf(body, indexed));
  if (place.kind !== 'element') throw new Error(`a ${place.kind} has no address`);
  discard(body, load(body, place));
  const [base, index] = [place.base.code, place.index.code];
  const slot = place.base.type.kind === 'slice' ? `${base}.a,${base}.o+${index}` : `${base},${index}`;
  return valueOf(`elementAddress(${slot},${body.build.typeName(body.typeOf(indexed))})`, body.typeOf(expr));
}

/** `uintptr(p) + n - m`, as `p` moved. Null for a number that does not start from a pointer. */
function movedAddress(body: Body, operand: ast.Expr): string | null {
  const expr = unparen(operand);
  if (expr.kind === 'Call' && body.info.operands.get(expr.callee)?.mode === 'type')
    return body.typeOf(expr.args[0]).kind === 'unsafe.Pointer' ? expression(body, expr.args[0]).code : null;
  if (expr.kind !== 'Binary' || (expr.operator !== '+' && expr.operator !== '-')) return null;
  const start = movedAddress(body, expr.left);
  return (
    start && `addToAddress(${start},${expr.operator === '-' ? '-' : ''}${expression(body, expr.right).code})`
  );
}

/** `unsafe.Pointer(operand)` */
export function addressConversion(body: Body, operand: ast.Expr, type: RuntimeType): Value {
  const moved = body.typeOf(operand).kind === 'uintptr' ? movedAddress(body, operand) : null;
  return moved === null ? converted(body, movablePointer(body, operand), type) : valueOf(moved, type);
}

function callCode(body: Body, name: string, { args }: ast.Call, result: RuntimeType): string {
  const { build } = body;
  const values =
    args.length === 2 ? args.map((arg) => movablePointer(body, arg)) : expressionList(body, args);
  const codes = values.map(({ code }) => code).join();
  switch (name) {
    case 'Add':
      return `addToAddress(${codes})`;
    case 'Slice':
      return `sliceAt(${codes},${build.typeName(result.element)})`;
    case 'SliceData':
      return `sliceData(${codes},${build.typeName(result.element)})`;
    case 'String':
      return `stringAt(${codes},${build.typeName(build.types.table.of({ kind: 'uint8' }))})`;
    default:
      return `stringData(${codes})`;
  }
}

export function unsafeCall(body: Body, name: string, expr: ast.Call): Value {
  const type = body.typeOf(expr);
  if (name === 'Sizeof' || name === 'Alignof' || name === 'Offsetof')
    return integerValue(BigInt(measure(body, name, expr.args[0])), type);
  return pinned(body, valueOf(callCode(body, name, expr, type), type));
}
