import { unalias, underlying } from '../../types/resolve';
import { specificTypes } from '../../types/type-set';
import type { Type } from '../../types/type';
import { fullTypeText, typeKey } from '../names';
import type { Pass, Rule } from '../rule';

/** Structs that will never get another field. */
const FROZEN = /^(image\/color\.|image\.(Point|Rectangle|Uniform)$|unicode\.Range(16|32)$|testing\.Internal)/;

function isForeignStruct({ pkg }: Pass, type: Type): boolean {
  const actual = unalias(type);
  const named = actual.kind === 'pointer' ? unalias(actual.element) : actual;
  if (named.kind !== 'named' || underlying(named).kind !== 'struct' || FROZEN.test(typeKey(actual)))
    return false;
  return named.entity.pkg?.path.replace(/_test$/, '') !== pkg.path.replace(/_test$/, '');
}

export const composites: Rule = {
  name: 'composites',
  reason: 'It stops compiling if the other package adds a field.',
  on: {
    CompositeLit(pass, literal) {
      if (literal.elements.length === 0 || literal.elements[0].kind === 'KeyValue') return;
      const type = pass.typeAt(literal);
      if (
        (type.kind === 'typeParam' ? specificTypes(type) : [type]).some((one) => isForeignStruct(pass, one))
      )
        pass.warn(literal, `${fullTypeText(type)} struct literal uses unkeyed fields`);
    },
  },
};
