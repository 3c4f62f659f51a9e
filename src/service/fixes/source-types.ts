/** Types written so that they compile in a given file. */
import { importSpecs, pathOf } from '../../checker/declarations/imports';
import type { CheckedProgram } from '../../checker/result';
import type { SourceFile } from '../../syntax/tree/ast';
import type { TextEdit } from '../../syntax/parsed';
import { someComponent } from '../../types/components';
import { isInvalid } from '../../types/predicates';
import type { Qualifier } from '../../types/print';
import type { Type, TypeParam } from '../../types/type';
import { isAccessible } from '../editing/hover/declaration-text';
import { addImports, importableSiblings } from '../editing/formatting/imports';
import { packageOf } from '../locate';

export interface TypeWriter {
  qualifier: Qualifier;
  /** Whether every name in the type can be written at the top level of the file, given these parameters. */
  canWrite(type: Type, inScope: TypeParam[]): boolean;
  /** For the packages that `qualifier` has named and the file does not import. */
  importEdits(): TextEdit[];
}

export function typeWriterFor(program: CheckedProgram, file: SourceFile): TypeWriter {
  const home = packageOf(program, file);
  const importable = [home, ...importableSiblings(program, file)];
  const missing = new Set<string>();
  const isOutOfReach = (part: Type, inScope: TypeParam[]): boolean => {
    if (part.kind === 'typeParam') return part.selfOf === null && !inScope.includes(part);
    if (part.kind !== 'named') return isInvalid(part);
    const { entity } = part;
    return (
      entity.local ||
      !isAccessible(entity, home) ||
      (entity.place !== null && !importable.includes(entity.pkg))
    );
  };
  return {
    qualifier: (pkg) => {
      if (pkg === home) return '';
      const spec = importSpecs(file).find((other) => pathOf(other) === pkg.path && other.name?.name !== '_');
      if (spec === undefined) missing.add(pkg.path);
      const name = spec?.name?.name ?? pkg.name;
      return name === '.' ? '' : name;
    },
    canWrite: (type, inScope) => !someComponent(type, (part) => isOutOfReach(part, inScope)),
    importEdits: () => addImports(program.snippet.text, file, [...missing]),
  };
}
