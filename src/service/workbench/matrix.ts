import type { CheckedProgram } from '../../checker/result';
import type { StandardLibrary } from '../../stdlib/library';
import type { Package } from '../../types/entity';
import { type Qualifier, relativeTo, typeText } from '../../types/print';
import { underlying } from '../../types/resolve';
import { whyConstraintOnly } from '../../types/type-set';
import type { Interface, Type } from '../../types/type';
import { packageOf } from '../locate';
import type { Matrix } from '../protocol';
import { addedType } from './added-type';
import { holds } from './judge';
import { type Table, tableOf } from './relations';
import { declaredSubjects, rowsOf, subjectOf } from './subjects';

/** Names read as they do in the snippet's first file. */
export function matrixQualifier(program: CheckedProgram): Qualifier {
  return relativeTo(packageOf(program, program.snippet.files[0]));
}

/** Packages that share a name, like text/template and html/template, go by their paths. */
function distinguishing(qualifier: Qualifier, types: Type[]): Qualifier {
  const named = new Set<Package>();
  const collect: Qualifier = (pkg) => (named.add(pkg), '');
  for (const type of types) typeText(type, collect);
  const hasNamesake = (pkg: Package): boolean =>
    [...named].some((other) => other !== pkg && qualifier(other) === qualifier(pkg));
  return (pkg) => (hasNamesake(pkg) ? pkg.path : qualifier(pkg));
}

export async function tableWithAdded(
  library: StandardLibrary,
  program: CheckedProgram,
  addedTypes: string[],
): Promise<Table & Pick<Matrix, 'rejected'> & { qualifier: Qualifier }> {
  const results = await Promise.all(addedTypes.map((added) => addedType(library, program, added)));
  const usual = matrixQualifier(program);
  const types = [...results.filter((result) => result.ok), ...declaredSubjects(program, usual)];
  const qualifier = distinguishing(
    usual,
    types.map(({ type }) => type),
  );
  const subjects = declaredSubjects(program, qualifier);
  const rejected: Matrix['rejected'] = [];
  for (const [at, result] of results.entries()) {
    const added = addedTypes[at];
    if (!result.ok) {
      rejected.push({ added, reason: result.reason });
      continue;
    }
    const subject = { ...subjectOf(result.type, qualifier), added };
    const names = rowsOf(subject).map(({ name }) => name);
    const twin = subjects.find(({ name }) => names.includes(name) || `*${name}` === subject.name);
    if (twin === undefined) subjects.push(subject);
    else rejected.push({ added, reason: `${twin.name} is in the matrix already` });
  }
  return { ...tableOf(program, subjects), rejected, qualifier };
}

export async function matrix(
  library: StandardLibrary,
  program: CheckedProgram,
  addedTypes: string[],
): Promise<Matrix> {
  const { rows, columns, rejected } = await tableWithAdded(library, program, addedTypes);
  return {
    rows: rows.map((row) => {
      const { name, kind, place, added } = row;
      return { name, kind, place, added, cells: columns.map((column) => holds(row, column)) };
    }),
    columns: columns.map(({ name, kind, type, place, added }) => {
      const constraintOnly = whyConstraintOnly(underlying(type) as Interface) !== null;
      return { name, kind, constraintOnly, place, added };
    }),
    rejected,
  };
}
