/** Where `self` may be written, in each dialect. What it means there is in types/self.ts. */
import type { CheckerCode } from '../diagnostics/codes';
import { allowsSelf, firstDialectAllowing, type SelfPosition } from '../../dialects';
import type { Expr, Ident, MethodSpec } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { selfOf } from '../../types/substitute';
import type { Interface } from '../../types/type';
import type { Context } from '../context';
import { invalid, operand } from '../operands/operand';
import { type Details, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { adviceOutsideMethod } from './advice';

/** The context for the signature of a method of the interface literal `owner`. */
export function insideMethod(ctx: Context, owner: Interface, method: MethodSpec): Context {
  return { ...ctx, selfSite: { owner, nested: ctx.selfSite !== null, results: method.type.results } };
}

/** The context for an embedded element of the interface literal `owner`. */
export function insideElement(ctx: Context, owner: Interface, element: Expr): Context {
  return { ...ctx, element, selfSite: ctx.selfSite && { owner, nested: true, results: [] } };
}

function positionOfSelf({ selfSite }: Context, name: Ident): SelfPosition {
  return selfSite?.results.some((result) => unparen(result.type) === name) ? 'whole-result' : 'elsewhere';
}

function isPointerResult({ selfSite }: Context, name: Ident): boolean {
  return selfSite?.results.some(({ type }) => type.kind === 'Star' && type.operand === name) ?? false;
}

const POINTER_NOTE = 'A pointer result needs no *: where *T implements the interface, self is *T already.';

/** A use of the predeclared `self`, or of the `C` of `[C self]`. */
export function evaluateSelf(ctx: Context, name: Ident): Operand {
  const { selfSite } = ctx;
  const spelled = name.name === 'self' ? '' : ` (${name.name} is another name for self)`;
  const refuse = (code: CheckerCode, message: string, details: Details): Operand => {
    report(ctx, name, code, message + spelled, details);
    return invalid(name);
  };
  if (selfSite === null) {
    return refuse(
      'self-outside-interface',
      'cannot use self outside an interface method',
      adviceOutsideMethod(ctx, name),
    );
  }
  if (selfSite.nested) {
    return refuse(
      'self-ambiguous',
      'self is ambiguous in an interface inside a method of another interface',
      {
        notes: ['It could mean either interface. Declare the inner one under a name of its own.'],
      },
    );
  }
  const position = positionOfSelf(ctx, name);
  if (!allowsSelf(ctx.checker.dialect, position)) {
    const dialect = firstDialectAllowing(position);
    return refuse('self-not-whole-result', 'self can only be a whole result of an interface method', {
      notes: [
        `The ${dialect} dialect allows self anywhere in the signature; the interface is then a constraint only.`,
        ...(isPointerResult(ctx, name) ? [POINTER_NOTE] : []),
      ],
      cause: { kind: 'needs-dialect', dialect },
    });
  }
  return operand('type', selfOf(selfSite.owner), name);
}

/** `self` in the go dialect, or `Self` as other languages spell it. */
export function evaluateUndefinedSelf(ctx: Context, name: Ident): Operand {
  const inMethod = ctx.selfSite !== null && !ctx.selfSite.nested;
  if (name.name === 'self') {
    const dialect = firstDialectAllowing(inMethod ? positionOfSelf(ctx, name) : 'whole-result');
    report(ctx, name, 'undefined', 'undefined: self', {
      notes: [`Go as released has no self type. Switch to the ${dialect} dialect to try it.`],
      cause: { kind: 'needs-dialect', dialect },
    });
    return invalid(name);
  }
  const fix = { title: 'Write self', edits: [{ from: name.from, to: name.to, text: 'self' }] };
  report(ctx, name, 'self-spelling', 'undefined: Self (write self, in lower case)', {
    notes: inMethod
      ? []
      : ['self stands only in the methods of an interface. Here, write the type by its name.'],
    fix: inMethod ? fix : null,
  });
  return invalid(name);
}
