/** What runs before `main.main`: the values of package-level variables, and the `init` functions. */
import { pathOf } from '../../checker/declarations/imports';
import type { CheckedPackage, Initializer } from '../../checker/result';
import { importsOf } from '../../checker/packages/snippet-packages';
import type { Package, Variable } from '../../types/entity';
import { assignAll } from '../statements/assignments';
import { Body } from '../functions/body';
import type { Build } from './build';
import { fileAt, initsOf, type CodePackage } from './code-package';
import { expressionList } from '../expressions/expressions';
import { factsOf } from '../functions/facts';
import { declaredFunction, newBody } from '../functions/functions';
import type { Place } from '../expressions/places';
import type { Unit } from '../functions/unit';
import { fillOrFail } from '../functions/gaps';
import { bindingOf, globalOf } from '../functions/variables';

function initializerUnit(build: Build, home: CodePackage, { variables, value }: Initializer): Unit {
  const functionName = `${home.pkg.name === 'main' ? 'main' : home.pkg.path}.init`;
  const source = home.onDemand === null ? { functionName, path: fileAt(home, value.from).path } : null;
  const fill = (unit: Unit): void => {
    const facts = factsOf(value, home.info);
    const body = newBody(build, unit, { home, environment: build.types.plain, facts, bindings: new Map() });
    body.at = value.from;
    const targets = variables.map((variable): Place =>
      variable.name === '_' ? { kind: 'blank' } : { kind: 'variable', binding: bindingOf(body, variable) },
    );
    assignAll(body, targets, expressionList(body, [value], variables.length));
  };
  return build.newFunction(source, (unit) =>
    fillOrFail(build, unit, home, value, functionName, () => fill(unit)),
  );
}

/** Null for a variable of the snippet, which is initialized whether it is used or not. */
export function libraryInitializer(build: Build, variable: Variable): Unit | null {
  const home = build.packages.get(variable.pkg!)!;
  const initializer = home.onDemand?.initializerOf(variable);
  if (!initializer) return null;
  const sibling = initializer.variables.map((other) => build.globals.get(other)?.initializer).find(Boolean);
  if (sibling) return sibling;
  const unit = initializerUnit(build, home, initializer);
  build.libraryInitializers.push({ home, rank: initializer.rank, unit });
  return unit;
}

/** `main` and what it imports. As in Go, the next is the first by path whose imports are all done. */
export function initializationOrder(packages: CheckedPackage[], main: Package): CheckedPackage[] {
  const imported = (importer: CheckedPackage): CheckedPackage[] => {
    const paths = importsOf(importer).map(pathOf);
    return packages.filter(({ pkg }) => paths.includes(pkg.path));
  };
  const waiting = new Set(packages.filter(({ pkg }) => pkg === main));
  for (const needed of waiting) for (const other of imported(needed)) waiting.add(other);
  const byPath = [...waiting].sort((a, b) => (a.pkg.path < b.pkg.path ? -1 : 1));
  return byPath.map(() => {
    const next = byPath.find((p) => waiting.has(p) && !imported(p).some((other) => waiting.has(other)))!;
    waiting.delete(next);
    return next;
  });
}

function initFunctions(build: Build, home: CodePackage): Unit[] {
  return (home.onDemand?.inits() ?? initsOf(home)).map((init) => declaredFunction(build, init, []));
}

/** In the order in which they run. */
export function packageInitializers(build: Build, { pkg, initializers }: CheckedPackage): Unit[] {
  const home = build.packages.get(pkg)!;
  return [
    ...initializers.map((initializer) => initializerUnit(build, home, initializer)),
    ...initFunctions(build, home),
  ];
}

/** The `init` functions of each package of the library. */
export function libraryInitFunctions(build: Build, library: CodePackage[]): Map<CodePackage, Unit[]> {
  for (const variable of library.flatMap(({ onDemand }) => onDemand!.variablesWithEffects()))
    globalOf(build, variable);
  return new Map(library.map((home) => [home, initFunctions(build, home)]));
}

/** Package by package. Variables go in their order, but each after those that it mentions, directly or through functions. */
function librarySteps(build: Build, inits: Map<CodePackage, Unit[]>): Unit[] {
  const initializers = new Set(build.libraryInitializers.map(({ unit }) => unit));
  const seen = new Set<Unit>();
  const ordered: Unit[] = [];
  const visit = (unit: Unit): void => {
    if (seen.has(unit)) return;
    seen.add(unit);
    unit.mentions.forEach(visit);
    if (initializers.has(unit)) ordered.push(unit);
  };
  const byPlace = build.libraryInitializers.toSorted((a, b) => a.rank - b.rank);
  for (const [home, functions] of inits) {
    for (const initializer of byPlace) if (initializer.home === home) visit(initializer.unit);
    ordered.push(...functions);
  }
  return ordered;
}

/** Once all else is compiled: the function that the main goroutine runs. */
export function startFunction(build: Build, inits: Map<CodePackage, Unit[]>, steps: Unit[]): Unit {
  return build.newFunction(null, (unit) => {
    const body = new Body(build, unit);
    for (const step of [...librarySteps(build, inits), ...steps]) body.emitCall(null, step.name, [], step);
  });
}
