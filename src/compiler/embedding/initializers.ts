/** Fills the variables of `//go:embed` lines, before any other is initialized. */
import type { CheckedProgram } from '../../checker/result';
import { contentOfFile } from '../../library/os/file-text';
import { encodeText } from '../../runtime/values/strings';
import { sliceOf } from '../../runtime/values/values';
import type { Func, Package } from '../../types/entity';
import { typeText } from '../../types/print';
import { typeOf } from '../../types/resolve';
import type { RuntimeType } from '../../runtime/descriptors/types';
import { Body } from '../functions/body';
import { declaredFunction } from '../functions/functions';
import type { Unit } from '../functions/unit';
import { valueOf } from '../functions/value';
import { bindingOf } from '../functions/variables';
import { Unsupported, type Build } from '../linking/build';
import { assignAll } from '../statements/assignments';
import { embeddingsOf, type Embedding } from './variables';

/** The function of our package embed that makes a value of the variable's type. */
function makerName(
  build: Build,
  embed: Package,
  type: RuntimeType,
  { variable, at, files }: Embedding,
): string {
  if (type === build.types.lower(typeOf(embed.lookup('FS')!), build.types.plain)) return 'asFS';
  const { shape } = type;
  const written = typeText(typeOf(variable), (pkg) => (pkg === variable.pkg ? '' : pkg.name));
  if (shape.kind !== 'string' && !(shape.kind === 'slice' && shape.element.kind === 'uint8'))
    throw new Unsupported(`go:embed cannot apply to var of type ${written}`, at);
  if (files.size > 1) throw new Unsupported(`invalid go:embed: multiple files for type ${written}`, at);
  return shape.kind === 'string' ? 'asString' : 'asBytes';
}

function initializer(build: Build, embedding: Embedding): Unit {
  return build.newFunction(null, (unit) => {
    const body = new Body(build, unit);
    const embed = [...build.packages.keys()].find(({ path }) => path === 'embed')!;
    const binding = bindingOf(body, embedding.variable);
    const maker = declaredFunction(
      build,
      embed.lookup(makerName(build, embed, binding.type, embedding)) as Func,
      [],
    );
    const files = [...embedding.files].flatMap(([name, text]) => [encodeText(name), contentOfFile(text)]);
    const result = body.temporary();
    body.emitCall(result, maker.name, [build.constant(sliceOf(files))], maker);
    assignAll(body, [{ kind: 'variable', binding }], [valueOf(result, binding.type)]);
  });
}

export function embedInitializers(build: Build, checked: CheckedProgram): Unit[] {
  return embeddingsOf(checked, build.unsupported).map((embedding) => initializer(build, embedding));
}
