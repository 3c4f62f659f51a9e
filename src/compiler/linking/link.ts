/** From a checked program to JavaScript: all that `main` can reach, and nothing else. */
import type { CheckedProgram } from '../../checker/result';
import type { Program } from '../../runtime/program';
import { indexLines, lineInFile } from '../../syntax/lines';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { Func } from '../../types/entity';
import { Build, type Unsupported } from './build';
import { analyzeCalls } from '../blocking/call-graph';
import { snippetPackage, type CodePackage } from './code-package';
import { embedInitializers } from '../embedding/initializers';
import { emitFunction, type Output } from '../functions/emit';
import { declaredFunction } from '../functions/functions';
import {
  initializationOrder,
  libraryInitFunctions,
  packageInitializers,
  startFunction,
} from './initialization';
import type { Unit } from '../functions/unit';
import { zeroValue } from '../functions/value';

function lineCounter({ text, files }: ParsedSnippet, ownLines: boolean): Output['lineOf'] {
  const lines = indexLines(text);
  const starts = new Map(files.map(({ path, from }) => [path, ownLines ? from : 0]));
  return (path, offset) => lineInFile(lines, starts.get(path)!, offset);
}

function assemble(
  build: Build,
  lineOf: Output['lineOf'],
  entries: Record<string, Unit>,
): Omit<Program, 'dataFiles'> {
  const globals = [...build.globals.values()].map(
    ({ name, type }) => `var ${name}=${zeroValue(build, type).code};`,
  );
  const definitions = [...build.definitions].map(([name, code]) => `const ${name}=${code};`);
  const lines = [definitions.join(''), globals.join('')];
  const out: Output = { lines, places: [], functions: new Map(), lineOf, isConcurrent: build.isConcurrent };
  for (const unit of build.topLevel) emitFunction(out, unit);
  lines.push([...build.dispatch.installed].join(''));
  lines.push(
    `return{${Object.entries(entries)
      .map(([name, unit]) => `${name}:${unit.name}`)
      .join()}};`,
  );
  return {
    code: lines.join('\n'),
    types: build.types.table,
    constants: [...build.constants.keys()],
    places: out.places,
    functions: out.functions,
  };
}

/** `library` has each package after those that it imports, `runtime` among them. */
export function link(
  checked: CheckedProgram,
  main: Func,
  library: CodePackage[],
  ownLines: boolean,
): Program | Unsupported[] {
  const build = new Build([...library, ...checked.packages.map((pkg) => snippetPackage(pkg, checked.info))]);
  const runtime = library.find(({ pkg }) => pkg.path === 'runtime')!.pkg;
  const [newError, panicText] = ['newError', 'panicText'].map((name) =>
    declaredFunction(build, runtime.lookup(name) as Func, []),
  );
  const inits = libraryInitFunctions(build, library);
  const steps = initializationOrder(checked.packages, main.pkg!).flatMap((pkg) =>
    packageInitializers(build, pkg),
  );
  steps.unshift(...embedInitializers(build, checked));
  steps.push(declaredFunction(build, main, []));
  build.finishPending();
  if (build.unsupported.length > 0) return build.unsupported;
  const start = startFunction(build, inits, steps);
  build.finishPending();
  build.dispatch.finish();
  analyzeCalls(build.units, build.deferrals, build.isConcurrent);
  const { snippet } = checked;
  const lineOf = lineCounter(snippet, ownLines);
  const dataFiles = snippet.dataFiles.map(({ path, from, to }) => ({
    path,
    text: snippet.text.slice(from, to),
  }));
  return { ...assemble(build, lineOf, { main: start, newError, panicText }), dataFiles };
}
