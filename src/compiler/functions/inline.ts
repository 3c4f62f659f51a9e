/**
 * Small functions are written into their callers where a call would have to make objects of values that
 * are in parts, and in the snippet's loops, for which the engine's own allowance soon runs out.
 */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import type { Func, Method } from '../../types/entity';
import { declarationOf } from '../linking/code-package';
import { statements } from '../statements/statements';
import type { Body, Source } from './body';
import { declareResults, newBody, paramsOf, sourceOf, tracedSource } from './functions';
import { assembled, countParts, hasParts, isSmallStruct, partCodes } from './parts';
import type { FunctionSource } from './unit';
import { discard, stableValue, type Range, type Value } from './value';
import { declare } from './variables';
import { builtinName } from '../../checker/builtins/builtins';
import type { Info } from '../../checker/result';
import { isWord } from '../../runtime/values/fields';

const MOST_NODES = 160;
const DEEPEST = 4;
/** The engine does not optimize a function that is far longer. */
const LONGEST_CALLER = 1000;
const SHORT_CALLER = 100;
/** In one program. Small functions that each call several others would otherwise multiply its length. */
const MOST_CALLS = 20_000;

/** These need a function of their own, or take so long that the call does not matter. */
const NOT_INLINED = new Set('FuncLit DeferStmt GoStmt ForStmt RangeStmt SelectStmt LabeledStmt'.split(' '));

const smallness = new WeakMap<ast.FuncDecl, boolean>();

function isSmall(decl: ast.FuncDecl, info: Info): boolean {
  if (!smallness.has(decl)) {
    let nodes = 0;
    walk(decl.body!, (node) => {
      const mode = info.operands.get(node as ast.Expr)?.mode;
      const isRecover = node.kind === 'Call' && builtinName(info, node.callee) === 'recover';
      nodes += NOT_INLINED.has(node.kind) || isRecover ? Infinity : 1;
      return nodes <= MOST_NODES && mode !== 'constant' && mode !== 'type';
    });
    smallness.set(decl, nodes <= MOST_NODES);
  }
  return smallness.get(decl)!;
}

function isInLoop({ source, jumps }: Body): boolean {
  return source.isInLoop === true || jumps.breakables.some(({ continueCode }) => continueCode !== null);
}

/** The library is mostly code that seldom runs, and is compiled for each program, so less is done there. */
function isWorthIt(body: Body, types: RuntimeType[], isGeneric: boolean): boolean {
  // The engine boxes a `uint32` too, if it is beyond 30 bits.
  const boxesInteger = types.some((type) => isWord(type) || type.kind === 'uint32');
  if (body.source.home.onDemand === null) return boxesInteger || isInLoop(body) || types.some(isSmallStruct);
  if (isInLoop(body)) return boxesInteger || isGeneric;
  return boxesInteger && (body.unit.source !== null || body.unit.lines.length < SHORT_CALLER);
}

function union(ranges: (Range | null)[]): Range | null {
  if (ranges.length === 0 || ranges.includes(null)) return null;
  return [Math.min(...ranges.map((range) => range![0])), Math.max(...ranges.map((range) => range![1]))];
}

interface Callee {
  decl: ast.FuncDecl;
  source: Source;
  traced: FunctionSource | null;
  signature: RuntimeType;
}

function compileBody(body: Body, { decl, traced, signature }: Callee): void {
  const { at, unit } = body;
  const start = unit.lines.length;
  declareResults(body, decl, signature);
  statements(body, decl.body!.statements);
  for (const line of unit.lines.slice(start)) {
    line.inlined = [...(line.inlined ?? []), ...(traced === null ? [] : [{ source: traced, at: line.at }])];
    line.at = at;
  }
  body.at = at;
}

function writeInto(caller: Body, callee: Callee, args: Value[]): Value[] {
  const { results } = callee.signature.as('func');
  const targets = results.map((type) =>
    Array.from({ length: hasParts(type) ? countParts(type) : 1 }, () => caller.temporary()),
  );
  const ranges: (Range | null)[][] = results.map(() => []);
  const { build, unit, at, liveTemporaries, liveVariables } = caller;
  const body = Object.assign(newBody(build, unit, callee.source), { at, liveTemporaries, liveVariables });
  const label = build.newName('B');
  body.state.exit = (values) => {
    values.forEach((value, i) => {
      body.assignAll(targets[i], hasParts(results[i]) ? partCodes(body, value) : [value.code]);
      ranges[i].push(value.range);
    });
    body.emit(`break ${label};`);
  };
  body.block(`${label}:`, () => {
    paramsOf(body, callee.decl).forEach((param, i) =>
      param === null ? discard(body, args[i]) : declare(body, param, args[i], 'argument'),
    );
    compileBody(body, callee);
  });
  return results.map((type, i) => ({
    ...(hasParts(type) ? assembled(caller, type, targets[i]) : stableValue(targets[i][0], type)),
    range: union(ranges[i]),
    stable: true,
  }));
}

/** The results of the call. Null, with nothing emitted, if it has to be a real one. `args` start with the receiver. */
export function inlineCall(
  body: Body,
  entity: Func | Method,
  typeArgs: RuntimeType[],
  signature: RuntimeType,
  args: Value[],
): Value[] | null {
  const around = body.source?.functions;
  if (around === undefined || around.length > DEEPEST || body.unit.lines.length > LONGEST_CALLER) return null;
  if (body.build.inlinedCalls >= MOST_CALLS) return null;
  const types = [...args.map(({ type }) => type), ...signature.as('func').results];
  if (!isWorthIt(body, types, typeArgs.length > 0)) return null;
  const declaration = declarationOf(body.build.packages.get(entity.pkg!)!, entity);
  const { decl, home } = declaration;
  if (around.includes(decl) || decl.body === null || !isSmall(decl, home.info)) return null;
  const start = body.unit.lines.length;
  body.build.inlinedCalls++;
  try {
    const source = {
      ...sourceOf(declaration, entity, typeArgs),
      functions: [...around, decl],
      isInLoop: isInLoop(body),
    };
    return writeInto(body, { decl, source, traced: tracedSource(declaration, entity), signature }, args);
  } catch (thrown) {
    if (!home.isLinked) throw thrown;
    // It has a gap, which must not become its caller's; see gaps.ts.
    body.unit.lines.length = start;
    return null;
  }
}
