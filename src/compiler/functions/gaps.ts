/**
 * A linked function may need something that Run lacks, on a path that the program never takes. So it is
 * no reason to refuse the program: the function ends the run if it is called.
 */
import type { Span } from '../../syntax/tree/ast';
import { stringCode } from '../expressions/constants';
import { Unsupported, type Build } from '../linking/build';
import type { CodePackage } from '../linking/code-package';
import { encodeText } from '../../runtime/values/strings';
import type { Unit } from './unit';

/** `fill` compiles the code at `span` into the unit. */
export function fillOrFail(
  build: Build,
  unit: Unit,
  home: CodePackage,
  span: Span,
  name: string,
  fill: () => void,
): void {
  if (!home.isLinked) return fill();
  try {
    fill();
  } catch (thrown) {
    const error = home.onDemand!.errorIn(span);
    const cause =
      thrown instanceof Unsupported
        ? thrown.message
        : error && `Run does not have all that it needs (${error})`;
    if (cause === undefined) throw thrown;
    const text = `throw new Fatal(${stringCode(build, encodeText(`${name}: ${cause}`))});`;
    Object.assign(unit, { lines: [{ kind: 'code', text, at: 0 }], opening: null });
  }
}
