/** Functions: their instances, parameters and results, and the deferred calls on their way out. */
import { idsOf, type RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { Func, Method, Variable } from '../../types/entity';
import { typeOf } from '../../types/resolve';
import { openingCall } from '../blocking/blocking-style';
import { Body, type Source } from './body';
import { Unsupported, type Build } from '../linking/build';
import { escaped, type Callee } from '../expressions/calls';
import { declarationOf, fileAt, type Declaration } from '../linking/code-package';
import { assigned } from '../expressions/conversions';
import { expressionList } from '../expressions/expressions';
import { factsOf } from './facts';
import { fillOrFail } from './gaps';
import { leave, newJumps } from '../statements/jumps';
import { environmentOf, typeParamsOf } from '../lowering';
import { statements } from '../statements/statements';
import { newCallNode, type CallNode, type FunctionSource, type Unit } from './unit';
import { frozen, snapshot, stableValue, zeroValue, type Value } from './value';
import { bindingOf, declare, readVariable, writeVariable } from './variables';

/** Of a Go function. The bodies of its loops over functions share it, though they are closures. */
export interface FunctionState {
  body: Body;
  resultTypes: RuntimeType[];
  namedResults: Variable[];
  /** Holds unnamed results between a `return` statement and the return itself. */
  pending: string;
  /** Stands for all that the function defers; null if it has no `defer`. */
  deferrals: CallNode | null;
  /** Set where the function is written into its caller. */
  exit?(results: Value[]): void;
}

export function packedResults(values: Value[]): string {
  const codes = values.map(({ code }) => code).join();
  return values.length > 1 ? `[${codes}]` : codes;
}

/** A local variable dies with its function, so it need not be copied if nothing else can reach it. */
function resultValue(body: Body, variable: Variable): Value {
  const { facts } = body.source;
  const value = readVariable(body, bindingOf(body, variable));
  const isPrivate =
    !facts.addressed.has(variable) && !facts.captured.has(variable) && variable.role !== 'package';
  return isPrivate ? value : frozen(body, value);
}

function emitFinalReturn(body: Body): void {
  const { namedResults, resultTypes, pending } = body.state;
  const named = namedResults.map((variable) => resultValue(body, variable));
  if (body.state.exit) return body.state.exit(named);
  body.emit(`return ${named.length < resultTypes.length ? pending : packedResults(named)};`);
}

function returnedValues(body: Body, exprs: ast.Expr[]): Value[] {
  const { resultTypes, deferrals } = body.state;
  const only = exprs.length === 1 ? unparen(exprs[0]) : null;
  const variable = only?.kind === 'Ident' && deferrals === null ? body.info.uses.get(only) : undefined;
  const values =
    variable?.kind === 'var'
      ? [resultValue(body, variable)]
      : expressionList(body, exprs).map((v) => frozen(body, v));
  return values.map((value, i) => assigned(body, { ...value, storage: 'frozen' }, resultTypes[i]));
}

export function returnStatement(body: Body, { results }: ast.ReturnStmt): void {
  const { state } = body;
  const { facts } = body.source;
  const values = returnedValues(body, results);
  const areWatched = state.namedResults.some(
    (result) => facts.captured.has(result) || facts.addressed.has(result),
  );
  if (values.length > 0 && state.body === body && state.deferrals === null && !areWatched) {
    return state.exit ? state.exit(values) : body.emit(`return ${packedResults(values)};`);
  }
  if (state.namedResults.length > 0) {
    const held = values.map((value) => snapshot(body, value));
    held.forEach((value, i) => writeVariable(body, bindingOf(body, state.namedResults[i]), value));
  } else if (values.length > 0) body.emit(`${state.pending}=${packedResults(values)};`);
  leave(body, state.body, (owner) =>
    state.deferrals === null ? emitFinalReturn(owner) : owner.emit('break body;'),
  );
}

function variablesOf(body: Body, groups: ast.FieldGroup[]): (Variable | null)[] {
  return groups.flatMap(({ names }) =>
    names.length === 0 ? [null] : names.map((name) => body.info.defs.get(name) as Variable),
  );
}

function compileWithDeferrals(body: Body, block: ast.Block, deferrals: CallNode): void {
  const { resultTypes, namedResults, pending } = body.state;
  body.build.deferrals.push(deferrals);
  if (namedResults.length < resultTypes.length) {
    body.emit(`${pending}=${packedResults(resultTypes.map((type) => zeroValue(body.build, type)))};`);
  }
  body.emit('const deferrals=new Deferrals();');
  body.block('body:try', () => statements(body, block.statements));
  body.at = block.to - 1;
  body.emit('catch(thrown){deferrals.fail(thrown)}while(deferrals.next())try{');
  body.emitCall(null, '(0,deferrals.call.callee)', ['...deferrals.call.args'], deferrals);
  body.emit('}catch(thrown){deferrals.fail(thrown)}');
  emitFinalReturn(body);
}

export function newBody(build: Build, unit: Unit, source: Source): Body {
  const body = new Body(build, unit);
  body.source = source;
  body.jumps = newJumps();
  body.state = { body, resultTypes: [], namedResults: [], pending: '', deferrals: null };
  return body;
}

/** The receiver first. Null for one without a name. */
export function paramsOf(body: Body, node: ast.FuncDecl | ast.FuncLit): (Variable | null)[] {
  const receiver = node.kind === 'FuncDecl' ? (node.receiver ?? []) : [];
  return variablesOf(body, [...receiver, ...node.type.params]);
}

export function declareResults(body: Body, node: ast.FuncDecl | ast.FuncLit, signature: RuntimeType): void {
  const { state, build } = body;
  state.resultTypes = signature.as('func').results;
  state.namedResults = variablesOf(body, node.type.results).filter((variable) => variable !== null);
  state.namedResults.forEach((variable, i) =>
    declare(body, variable, zeroValue(build, state.resultTypes[i])),
  );
}

function compileFunction(body: Body, node: ast.FuncDecl | ast.FuncLit, signature: RuntimeType): void {
  const { state } = body;
  const block = node.body!;
  body.at = node.from;
  body.openScope();
  const params = paramsOf(body, node);
  for (const variable of params) {
    const name = body.newParam();
    if (variable)
      body.step(() => declare(body, variable, stableValue(name, body.typeOfEntity(variable)), 'parameter'));
  }
  declareResults(body, node, signature);
  if (state.namedResults.length < state.resultTypes.length) state.pending = body.newVariable();
  if (body.source.facts.deferring.has(block))
    compileWithDeferrals(body, block, (state.deferrals = newCallNode()));
  else statements(body, block.statements);
  const kinds = [...params, ...state.namedResults].map(
    (variable) => variable && bindingOf(body, variable).kind,
  );
  if (!kinds.includes('cell') && !kinds.includes('owner')) body.unit.opening = openingCall(body.unit, block);
  body.closeScope();
}

/** A unit for a function inside this one. Go numbers them: `main.f.func1`, `main.f.func1.1`, `main.f-range1`. */
export function nestedUnit(body: Body, kind: 'literal' | 'range'): Unit {
  const { source } = body.unit;
  if (source === null) return body.build.newClosure(null);
  const separator = kind === 'range' ? '-range' : /\.func\d/.test(source.functionName) ? '.' : '.func';
  const functionName = `${source.functionName}${separator}${++body.closures[kind]}`;
  return body.build.newClosure({ ...source, functionName });
}

/** `escapes` is false where the literal is called on the spot. */
export function functionLiteral(body: Body, expr: ast.FuncLit, escapes: boolean): Callee {
  const unit = nestedUnit(body, 'literal');
  const type = body.typeOf(expr);
  compileFunction(newBody(body.build, unit, body.source), expr, type);
  const callee = { value: stableValue(body.emitClosure(unit), type), target: unit };
  if (escapes) escaped(body, callee);
  return callee;
}

function traceName(entity: Func | Method): string {
  const prefix = entity.pkg!.name === 'main' ? 'main' : entity.pkg!.path;
  const name = entity.name + (typeOf(entity).typeParams.length > 0 ? '[...]' : '');
  if (entity.kind === 'func') return `${prefix}.${name}`;
  const owner = entity.owner!.entity.name + (entity.receiverTypeParams.length > 0 ? '[...]' : '');
  return `${prefix}.${entity.pointerReceiver ? `(*${owner})` : owner}.${name}`;
}

export function tracedSource({ home, decl }: Declaration, entity: Func | Method): FunctionSource | null {
  return home.onDemand === null
    ? { functionName: traceName(entity), path: fileAt(home, decl.from).path }
    : null;
}

export function sourceOf(
  { home, decl }: Declaration,
  entity: Func | Method,
  typeArgs: RuntimeType[],
): Source {
  const environment = environmentOf(typeParamsOf(entity), typeArgs);
  return { home, environment, facts: factsOf(decl, home.info), bindings: new Map(), functions: [decl] };
}

/** Each list of type arguments gets a function of its own, so generic code is as quick as any other. */
export function functionInstance(
  build: Build,
  { home, decl }: Declaration,
  entity: Func | Method,
  typeArgs: RuntimeType[],
): Unit {
  let instances = build.instances.get(decl);
  if (instances === undefined) build.instances.set(decl, (instances = new Map()));
  const key = idsOf(typeArgs);
  if (instances.has(key)) return instances.get(key)!;
  if (typeArgs.length > 0) build.instanceCount++;
  const fill = (): void => {
    if (decl.body === null) throw new Unsupported(`Run does not have ${traceName(entity)}`, null);
    const body = newBody(build, unit, sourceOf({ home, decl }, entity, typeArgs));
    compileFunction(body, decl, body.lower(typeOf(entity)));
  };
  const source = tracedSource({ home, decl }, entity);
  const unit = build.newFunction(source, () => fillOrFail(build, unit, home, decl, traceName(entity), fill));
  instances.set(key, unit);
  return unit;
}

export function declaredFunction(build: Build, entity: Func | Method, typeArgs: RuntimeType[]): Unit {
  return functionInstance(build, declarationOf(build.packages.get(entity.pkg!)!, entity), entity, typeArgs);
}
