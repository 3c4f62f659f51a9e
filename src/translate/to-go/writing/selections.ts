/** Calls, method values and method expressions of the methods that an interface no longer has. */
import type { Selection } from '../../../checker/result';
import type { Call, Selector } from '../../../syntax/tree/ast';
import type { Field, Method } from '../../../types/entity';
import { identical } from '../../../types/identity';
import { typeOf, underlying } from '../../../types/resolve';
import type { Struct, Type } from '../../../types/type';
import { movedFamilyOf } from '../analysis/families';
import { baseOf } from '../analysis/matching';
import { parentOf, typeAt } from '../analysis/source';
import { binderOf, callerOf, type Selected } from './callers';
import { nextToken, type Reason } from './editor';
import { type Output, shown, type Site, siteOf } from './output';
import { bracketed, isAccessible, tryNameOf } from './type-names';

/** The embedded fields on the way to a promoted method. */
export function fieldsOnPath(receiver: Type, path: number[]): Field[] {
  const fields: Field[] = [];
  for (const index of path)
    fields.push((underlying(baseOf(fields.at(-1)?.type ?? receiver)) as Struct).fields[index]);
  return fields;
}

/**
 * What follows a call of the bridge to give its result the type that the method's had: nothing, or an
 * assertion. Null if there is no bridge, or that is not enough.
 */
export function narrowing(out: Output, { method, family, self }: Selected, site: Site): string | null {
  if (family.form !== 'bridged') return null;
  if (family.bridgeResult !== null && identical(family.bridgeResult, self)) return '';
  const name = typeOf(method).results.length === 1 ? tryNameOf(out, self, site) : null;
  return name === null ? null : `.(${name})`;
}

/** False if the selector is left for a forwarding method to serve. */
export function writeSelection(out: Output, selector: Selector, selection: Selection): boolean {
  const { source, editor } = out;
  const family = movedFamilyOf(out.plan.methods, selection.member);
  if (family === null) return true;
  const site = siteOf(source, selector);
  const fields = fieldsOnPath(selection.receiver, selection.path);
  const isExpression = selection.kind === 'method-expression';
  if (fields.some((field) => isExpression || !isAccessible(field, site))) return false;

  const selected = { method: selection.member as Method, family, self: selection.self! };
  const path = fields.map(({ name }) => `.${name}`).join('');
  const parent = source.parents.get(selector)!;
  const call = parent.kind === 'Call' && parent.callee === selector && !isExpression ? parent : null;
  const use = call === null ? 'value' : parentOf(source, call).kind;
  const isPostponed = use === 'GoStmt' || use === 'DeferStmt';
  const isDiscarded = family.form === 'bridged' && (isPostponed || use === 'ExprStmt');
  const suffix = isDiscarded ? '' : narrowing(out, selected, site);
  const dot = nextToken(source.text, selector.base.to);

  if (suffix === '' || (suffix !== null && call !== null)) {
    const calls = `The interface now has the bridge \`${family.bridgeName}\` in place of \`${family.name}\``;
    const reason: Reason =
      suffix === ''
        ? { form: 'bridge', sentence: `${calls}.` }
        : {
            form: 'narrowed-bridge',
            sentence: `${calls}, and its result is asserted back to \`${shown(selected.self, site.file.pkg)}\`.`,
          };
    if (call !== null) editor.wrap(call, '', suffix, reason);
    editor.insert(dot.from, path, reason);
    editor.replace(selector.name, family.bridgeName, reason);
  } else if (isExpression) {
    const { name, typeArgs, isGeneric, reason } = callerOf(out, selected, site);
    if (!isGeneric) editor.replace(selector, name + bracketed(typeArgs), reason);
    else {
      editor.wrap(selector, `${name}[${typeArgs.map((arg) => `${arg}, `).join('')}`, '', reason);
      editor.replace({ from: dot.from, to: selector.to }, ']', reason);
    }
  } else {
    const direct = call !== null && !isPostponed && !spreadsResults(out, call) ? call : null;
    const { name, typeArgs, reason } = (direct === null ? binderOf : callerOf)(out, selected, site);
    editor.wrap(direct ?? selector, `${name}${bracketed(typeArgs)}(`, '', reason);
    // The comma keeps a line that ended in the dot from ending the statement.
    editor.replace(dot, `${path},`, reason);
    editor.replace(selector.name, direct === null ? ')' : '', reason);
    if (direct !== null) editor.replace(nextToken(source.text, selector.to), '', reason);
  }
  return true;
}

/** `x.M(f())`, where `f` gives all the arguments and so can have none beside it. */
function spreadsResults({ source }: Output, { args }: Call): boolean {
  return args.length === 1 && typeAt(source, args[0]).kind === 'tuple';
}
