/** A type that the user has typed into the matrix. Its package need not be imported. */
import { evaluateType } from '../../checker/evaluate';
import type { CheckedProgram } from '../../checker/result';
import type { StandardLibrary } from '../../stdlib/library';
import { packageProviding } from '../../stdlib/packages';
import type { Expr } from '../../syntax/tree/ast';
import { parseExpression } from '../../syntax/parse';
import { walk } from '../../syntax/tree/walk';
import type { Package } from '../../types/entity';
import type { Type } from '../../types/type';
import { refuse } from '../editing/edits';
import type { Refusal } from '../protocol';

/** The leading part of `text/template.Template`, which tells it from `html/template.Template`. */
const PATH_BEFORE_MEMBER = /\b(?:\w+\/)+(\w+)(?=\.)/g;

export async function addedType(
  library: StandardLibrary,
  program: CheckedProgram,
  text: string,
): Promise<{ ok: true; type: Type } | Refusal> {
  const paths = [...text.matchAll(PATH_BEFORE_MEMBER)].map(([path]) => path);
  await library.load(paths);
  const ownPackages = program.packages.map(({ pkg }) => pkg);
  const findPackage = (path: string): Package | undefined =>
    ownPackages.find((pkg) => pkg.path.endsWith(`/${path}`)) ?? library.importer(path);
  const unknown = paths.find((path) => findPackage(path) === undefined);
  if (unknown !== undefined) return refuse(`there is no package ${unknown}`);

  // Under a name of its own, so that a package that the snippet imports cannot take its place.
  const nameOf = (path: string): string => path.replaceAll('/', '_');
  const expr = parseExpression(text.replace(PATH_BEFORE_MEMBER, nameOf));
  if (expr === null) return refuse('this is not a type; write one like time.Time, *big.Int or Stack[int]');
  const packages = new Map(paths.map((path) => [nameOf(path), findPackage(path)]));
  for (const [name, members] of selectedNames(expr)) {
    if (packages.has(name)) continue;
    const path =
      (await packageProviding(library, name, members)) ?? (await packageProviding(library, name, []));
    packages.set(
      name,
      ownPackages.find((pkg) => pkg.name === name) ?? (path ? library.importer(path) : undefined),
    );
  }
  const result = evaluateType(program, expr, (name) => packages.get(name));
  return 'error' in result ? refuse(result.error) : { ok: true, type: result.type };
}

function selectedNames(expr: Expr): Map<string, string[]> {
  const selected = new Map<string, string[]>();
  walk(expr, (node) => {
    if (node.kind !== 'Selector' || node.base.kind !== 'Ident') return;
    selected.set(node.base.name, [...(selected.get(node.base.name) ?? []), node.name.name]);
  });
  return selected;
}
