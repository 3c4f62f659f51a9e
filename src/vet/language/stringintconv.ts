import { Trait } from '../../types/basic';
import { hasTrait } from '../../types/predicates';
import { unalias, underlying } from '../../types/resolve';
import { specificTypes } from '../../types/type-set';
import type { Type } from '../../types/type';
import { fullTypeText, typeKey } from '../names';
import type { Rule } from '../rule';

/** `int`, `Code (int)` or `int (in T)`, for the first of the types that it can be which passes the test. */
function describe(type: Type, test: (type: Type) => boolean): string | null {
  const actual = unalias(type);
  const found = (actual.kind === 'typeParam' ? specificTypes(actual) : [type]).find(test);
  if (found === undefined) return null;
  const remarks = [
    ...('entity' in found ? [fullTypeText(underlying(found))] : []),
    ...(actual.kind === 'typeParam' ? [`in ${actual.name}`] : []),
  ];
  const name = 'entity' in found ? found.entity!.name : fullTypeText(found);
  return remarks.length > 0 ? `${name} (${remarks.join(', ')})` : name;
}

function isNumber(type: Type): boolean {
  return hasTrait(type, Trait.integer) && !/^(uint8|int32|untyped rune)$/.test(typeKey(underlying(type)));
}

export const stringintconv: Rule = {
  name: 'stringintconv',
  reason: 'For digits use fmt.Sprint or strconv.Itoa; for the character, string(rune(x)).',
  on: {
    Call(pass, call) {
      // go vet takes `(string)(x)` to be meant.
      if (call.callee.kind === 'Paren') return;
      if (call.args.length !== 1 || pass.info.operands.get(call.callee)?.mode !== 'type') return;
      const target = describe(pass.typeAt(call.callee), (type) => hasTrait(type, Trait.string));
      const source = target && describe(pass.typeAt(call.args[0]), isNumber);
      if (source)
        pass.warn(
          call,
          `conversion from ${source} to ${target} yields a string of one rune, not a string of digits`,
        );
    },
  },
};
