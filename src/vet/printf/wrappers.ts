/** Which functions print: those of the library, and those that pass their arguments on to one. */
import type { Info } from '../../checker/result';
import type { Call, Expr } from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';
import { typeOf, underlying } from '../../types/resolve';
import { isEmptyInterface } from '../../types/type-set';
import type { Signature, Type } from '../../types/type';
import { entityOf, keyOf, typeKey } from '../names';
import { memoryOf } from '../remembering';
import type { FunctionNode, Functions } from '../rule';

/** `errorf` is `printf` with `%w`. */
export type Style = 'print' | 'printf' | 'errorf';

const LIBRARY_PRINTERS =
  /^(fmt\.(Append|[FS]?[pP]rint|Error)|log\.(Logger\.)?(Fatal|Panic|Print)|testing\.(common)?\.(Error|Fatal|Log|Skip)|runtime\/trace\.Log)(f|ln)?$|^net\/textproto\.(Writer\.PrintfLine|Conn\.Cmd)$/;

/** The signature, if it ends in `...any`. */
export function printerSignature(type: Type): Signature | null {
  const signature = underlying(type);
  if (signature.kind !== 'signature' || !signature.variadic) return null;
  const rest = signature.params.at(-1)!.type;
  const element = rest.kind === 'slice' ? underlying(rest.element) : null;
  return element?.kind === 'interface' && isEmptyInterface(element) ? signature : null;
}

/** A call that ends with the wrapper's own arguments. */
export interface Forwarding {
  call: Call;
  callee: Entity;
  /** The wrapper's format comes just before them. */
  hasFormat: boolean;
}

const forwardingsByBody = memoryOf<Forwarding[]>();

/** Once the format or the arguments have been changed, later calls no longer print what the caller gave. */
export function forwardingsIn(info: Info, { type, body }: FunctionNode): Forwarding[] {
  if (body === null || type.params.at(-1)?.type.kind !== 'Ellipsis') return [];
  const known = forwardingsByBody(info);
  if (known.has(body)) return known.get(body)!;
  const [rest, before] = type.params
    .flatMap(({ names }) => names.map((name) => info.defs.get(name)))
    .reverse();
  const format = before && typeKey(typeOf(before)) === 'string' ? before : undefined;
  const names = (expr: Expr | undefined, param: Entity | undefined): boolean =>
    expr?.kind === 'Ident' && param !== undefined && info.uses.get(expr) === param;
  const isEither = (expr: Expr): boolean => names(expr, rest) || names(expr, format);

  const forwardings: Forwarding[] = [];
  let isChanged = false;
  walk(body, (node) => {
    isChanged ||=
      (node.kind === 'Assignment' && node.left.some(isEither)) ||
      (node.kind === 'Unary' && node.operator === '&' && isEither(node.operand));
    const callee =
      node.kind === 'Call' && !isChanged && names(node.args.at(-1), rest) && entityOf(info, node.callee);
    if (callee) forwardings.push({ call: node, callee, hasFormat: names(node.args.at(-2), format) });
  });
  known.set(body, forwardings);
  return forwardings;
}

function styleOfWrapper(functions: Functions, wrapper: Entity): Style | null {
  const body = functions.bodyOf(wrapper);
  const styles = (body ? forwardingsIn(functions.info, body) : []).map(({ call, callee, hasFormat }) => {
    const style = call.spread ? styleOf(functions, callee) : null;
    return style === 'print' || hasFormat ? style : null;
  });
  return styles.findLast(Boolean) ?? null;
}

export function styleOf(functions: Functions, entity: Entity): Style | null {
  if (printerSignature(typeOf(entity)) === null) return null;
  const key = keyOf(entity);
  if (!LIBRARY_PRINTERS.test(key)) return functions.once(styleOfWrapper, entity, null);
  return key === 'fmt.Errorf' ? 'errorf' : /f$|textproto/.test(key) ? 'printf' : 'print';
}
