/** Which types each verb can print. */
import { Trait } from '../../types/basic';
import { hasInvalidPart } from '../../types/components';
import type { Field } from '../../types/entity';
import { isExported } from '../../types/names';
import { isInterface } from '../../types/predicates';
import { unalias, underlying } from '../../types/resolve';
import { typeSetOf } from '../../types/type-set';
import type { Basic, Type } from '../../types/type';
import { fullTypeText, hasMethod, isError, typeKey } from '../names';

/** The verbs that print each kind of value. `*` stands for a width or a precision. */
const VERBS = {
  boolean: 't',
  integer: 'bcdoOxXU*',
  float: 'beEfFgGxX',
  string: 'qsxX',
  pointer: 'bdoOpxX',
};

/** For each verb, the flags that it takes besides `0`. */
export function flagsOf(verb: string): string | null {
  if ('beEfFgGoOqvwxX'.includes(verb)) return '#+- ';
  return 'ds'.includes(verb)
    ? '+- '
    : 'pU'.includes(verb)
      ? '#-'
      : 'ctT'.includes(verb)
        ? '-'
        : verb === '%'
          ? ''
          : null;
}

/** Its own Format method, or that of whatever an interface holds, may take any verb and any flag. */
export function mayFormatItself(type: Type): boolean {
  return isInterface(type) || hasInvalidPart(type) || hasMethod(type, 'Format', 'fmt.State,int32', '');
}

function isStringLike(type: Type): boolean {
  return isError(type) || hasMethod(type, 'String', '', 'string');
}

export function printsAsString(verb: string): boolean {
  return verb === 'v' || VERBS.string.includes(verb);
}

function basicFits({ name, traits }: Basic, verb: string, quotesAnyInteger: boolean): boolean {
  if (name === 'unsafe.Pointer') return (VERBS.pointer + VERBS.integer).includes(verb);
  if (traits & Trait.integer) {
    return (
      VERBS.integer.includes(verb) ||
      (verb === 'q' && (quotesAnyInteger || name === 'int32' || name === 'uint8'))
    );
  }
  const kind =
    traits & Trait.boolean
      ? 'boolean'
      : traits & Trait.string
        ? 'string'
        : traits & Trait.numeric
          ? 'float'
          : null;
  return name === 'invalid' || (kind !== null && VERBS[kind].includes(verb));
}

/** Null if the verb prints the type; otherwise what to add to the message, which may be nothing. */
export function misfit(root: Type, verb: string, quotesAnyInteger: boolean): string | null {
  if (verb === 'v' || verb === 'T') return null;
  if (verb === 'w')
    return isError(root) || typeKey(root) === 'untyped nil' || hasInvalidPart(root) ? null : '';
  const wantsString = printsAsString(verb);
  const seen = new Set<Type>();
  let detail = '';

  function fieldFits({ name, type, place }: Field): boolean {
    if (isExported(name)) return fits(type);
    // The library's API gives every private pointer as a *byte, and nearly all of them lead to structs.
    if (place === null && type.kind === 'pointer') return verb === 'p';
    // fmt cannot call the methods of a private field.
    return fits(type) && !(wantsString && isStringLike(type));
  }

  function fits(type: Type, isTop: boolean = false): boolean {
    if (mayFormatItself(type) || (wantsString && isStringLike(type)) || seen.has(type)) return true;
    seen.add(type);
    const under = underlying(type);
    if (unalias(type).kind === 'typeParam' && under.kind === 'interface') {
      const { terms } = typeSetOf(under);
      const odd = terms?.find((term) => !fits(term.type, isTop));
      if (odd) detail = ` (contains ${odd.tilde ? '~' : ''}${fullTypeText(odd.type)})`;
      return terms !== null && !odd;
    }
    if (verb === 'p' && ['signature', 'map', 'slice', 'pointer'].includes(under.kind)) return true;
    switch (under.kind) {
      case 'basic':
        return basicFits(under, verb, quotesAnyInteger);
      case 'chan':
        return VERBS.pointer.includes(verb);
      case 'map':
        return fits(under.key) && fits(under.element);
      case 'array':
      case 'slice':
        return (wantsString && typeKey(underlying(under.element)) === 'uint8') || fits(under.element);
      case 'struct':
        return under.fields.every(fieldFits);
      case 'pointer': {
        // fmt follows a pointer to a composite value only at the top. Any other is an address.
        const { kind } =
          unalias(under.element).kind === 'typeParam' ? under.element : underlying(under.element);
        if (kind === 'typeParam') return true;
        if (!['struct', 'array', 'slice', 'map'].includes(kind)) return VERBS.pointer.includes(verb);
        return isTop && fits(underlying(under.element));
      }
      default:
        return false;
    }
  }
  return fits(root, true) ? null : detail;
}
