/** What can be done about a `self` that stands in the wrong place, or clashes with a type. */
import type { Expr, Ident } from '../../syntax/tree/ast';
import { exprText } from '../../syntax/tree/print';
import { unparen } from '../../syntax/tree/walk';
import { hasInvalidPart } from '../../types/components';
import type { Method } from '../../types/entity';
import { relativeTo, signatureText } from '../../types/print';
import { typeOf } from '../../types/resolve';
import { usesSelf } from '../../types/self';
import type { Interface } from '../../types/type';
import type { Context } from '../context';
import type { Details } from '../diagnostics/report';

export function adviceOutsideMethod({ constrained, element }: Context, name: Ident): Details {
  if (constrained !== null) return adviceInConstraint(constrained.param.name, name);
  if (element !== null) return { notes: [adviceInElement(unparen(element), name)] };
  return {
    notes: [
      'self stands for the type that implements an interface. Anywhere else, write the type by its name.',
    ],
    cause: { kind: 'self-outside-interface', name },
  };
}

/** `[T Of[self]]` means `[T Of[T]]`, but the `C` of `[C self, T Of[C]]` is another type than `T`. */
function adviceInConstraint(param: string, { name, from, to }: Ident): Details {
  if (name !== 'self') {
    const cure = `Declare it as an ordinary type parameter, ${name} any, and pass the implementing type for it`;
    return {
      notes: [
        `${name} may stand only in the interface's methods. ${cure}, or write the methods that need it in the interface itself.`,
      ],
    };
  }
  if (param === '_') return { notes: ['Give the type parameter a name, and write that in place of self.'] };
  return {
    notes: [
      `In a constraint, the type that implements it is the type parameter: write ${param} in place of self.`,
    ],
    fix: { title: `Write ${param}`, edits: [{ from, to, text: param }] },
  };
}

function adviceInElement(element: Expr, { name }: Ident): string {
  if (element.kind !== 'Index') {
    return `An interface cannot embed or list ${name}. Only its methods can speak of the type that implements it.`;
  }
  const generic = exprText(element.base);
  const args = element.indices.map((arg) => exprText(arg).replace(new RegExp(`\\b${name}\\b`, 'g'), 'T'));
  return `An embedded interface cannot be given ${name}. Write the methods of ${generic} out in this interface, with ${name} in them, or keep ${generic} as a constraint: [T ${generic}[${args.join(', ')}]].`;
}

/** For two methods of one name in an interface. */
export function adviceOnClash(ctx: Context, owner: Interface, first: Method, second: Method): Details {
  const [a, b] = [typeOf(first), typeOf(second)];
  if (usesSelf(first, owner) === usesSelf(second, owner) || [a, b].some(hasInvalidPart)) return {};
  const [one, other] = [a, b].map(
    (signature) => first.name + signatureText(signature, relativeTo(ctx.checker.pkg)),
  );
  return {
    notes: [
      `${one} and ${other} are different signatures: self is identical only to self, and no interface type stands in for it. Say self in both, or give one method another name.`,
    ],
  };
}
