/**
 * Units to text. A function that may block becomes a generator, but see blocking-style.ts. One that may
 * only recurse stays plain, counts the stack that it uses, and has a generator twin for when that runs
 * out. The rest are plain.
 */
import { ON_HEAP_STACK, STACK_BUDGET_WORDS, type SourcePlace } from '../../runtime/program';
import { blockingStyle } from '../blocking/blocking-style';
import { isUnit, recoverable, type CallLine, type FunctionSource, type Line, type Unit } from './unit';

/** What an engine keeps in a frame besides the function's own variables. */
const FRAME_OVERHEAD_WORDS = 16;
/** Each twin doubles the text of the functions inside it, so those nested deeper are only generators. */
const MAX_NESTED_TWINS = 3;

export interface Output {
  lines: string[];
  places: (SourcePlace | undefined)[];
  functions: Map<string, SourcePlace>;
  /** The line to show for an offset into one of the snippet's files. */
  lineOf(path: string, offset: number): number;
  isConcurrent: boolean;
}

interface Form {
  isGenerator: boolean;
  twinsAround: number;
}

function callText(line: CallLine, unit: Unit, form: Form, lineNumber: number): string {
  const { result, callee, args, target } = line;
  const recurses = !unit.blocks && unit.cycle !== null && unit.cycle === target.cycle;
  const depth = form.isGenerator ? String(ON_HEAP_STACK) : 'depth';
  const call = `${callee}(${(recurses ? [...args, depth] : args).join()})`;
  const assign = result === null ? '' : `${result}=`;
  if (!form.isGenerator && target.blocks) {
    if (blockingStyle(unit) === 'last') return `return ${call};`;
    const restart = `callAfter(frame,${lineNumber},${unit.name},[${[...unit.params, 'true'].join()}])`;
    return `if(!resumed&&isFrame(frame=${call}))return ${restart};`;
  }
  if (!form.isGenerator || !(target.blocks || recurses)) return `${assign}${call};`;
  if (isUnit(target) && (recurses || blockingStyle(target) === 'anywhere'))
    return `${assign}yield calledAt(${call},${lineNumber});`;
  const held = result ?? 'frame';
  return `if(isFrame(${held}=${call}))${assign}yield calledAt(${held},${lineNumber});`;
}

function sourcePlace(out: Output, source: FunctionSource, at: number): SourcePlace {
  return { ...source, line: out.lineOf(source.path, at) };
}

function placeOfLine(out: Output, { source }: Unit, { at, inlined = [] }: Line): SourcePlace | undefined {
  return inlined.reduceRight<SourcePlace | undefined>(
    (caller, call) => ({ ...sourcePlace(out, call.source, call.at), caller }),
    source === null ? undefined : sourcePlace(out, source, at),
  );
}

function emitLine(out: Output, line: Line, unit: Unit, form: Form): void {
  const lineNumber = out.lines.length;
  switch (line.kind) {
    case 'closure':
      return emitFunction(out, line.unit, `${line.result}=`, form.twinsAround);
    case 'code':
      if (line.text === '') return;
      out.lines.push(line.text);
      break;
    case 'call':
      out.lines.push(callText(line, unit, form, lineNumber));
      break;
    case 'wait':
      if (line.isPoll && !out.isConcurrent) return;
      out.lines.push(`if(!${line.attempt})${out.isConcurrent ? `yield ${lineNumber}` : 'waitAlone()'};`);
      break;
    case 'go':
      out.lines.push(`spawn(${line.callee},[${line.args.join()}],${lineNumber});`);
  }
  if (unit.source !== null || line.inlined) out.places[lineNumber] = placeOfLine(out, unit, line);
}

function emitBody(out: Output, unit: Unit, form: Form): void {
  const locals = Array.from({ length: unit.temporaries }, (_, i) => `t${i}`);
  if (form.isGenerator || unit.blocks) locals.push('frame');
  if (locals.length > 0) out.lines.push(`var ${locals.join()};`);
  if (unit.recovers) out.lines.push(`const ${recoverable(unit)}=takePanic();`);
  else if (unit.deferred && (unit.callees.size > 0 || unit.blocks)) out.lines.push('takePanic();');
  for (const line of unit.lines) emitLine(out, line, unit, form);
}

function emitWithTwin(out: Output, unit: Unit, head: string, twinsAround: number): void {
  const params = unit.params.join();
  const words = FRAME_OVERHEAD_WORDS + unit.params.length + unit.temporaries + unit.variables;
  const hasPlainForm = twinsAround < MAX_NESTED_TWINS;
  const test = hasPlainForm ? `if((depth+=${words})>${STACK_BUDGET_WORDS})` : '';
  out.lines.push(`${head}(${[...unit.params, 'depth=0'].join()}){`);
  out.lines.push(`${test}return descend((${unit.name}twin??=function*(${params}){`);
  emitBody(out, unit, { isGenerator: true, twinsAround: twinsAround + 1 });
  out.lines.push(`})(${params}),depth);`);
  if (hasPlainForm) emitBody(out, unit, { isGenerator: false, twinsAround: twinsAround + 1 });
}

/** `assign` is empty for a declaration. */
export function emitFunction(out: Output, unit: Unit, assign: string = '', twinsAround: number = 0): void {
  if (unit.source !== null && unit.lines.length > 0)
    out.functions.set(unit.name, sourcePlace(out, unit.source, unit.lines[0].at));
  const style = blockingStyle(unit);
  const isGenerator = style === 'anywhere';
  const head = `${assign}function${isGenerator ? '*' : ''} ${unit.name}`;
  if (unit.blocks || unit.cycle === null) {
    out.lines.push(`${head}(${[...unit.params, ...(style === 'first' ? ['resumed'] : [])].join()}){`);
    emitBody(out, unit, { isGenerator, twinsAround });
    out.lines.push('};');
  } else {
    // A closure's twin shares its variables, so each closure needs its own.
    out.lines.push(`${assign && '{'}let ${unit.name}twin;`);
    emitWithTwin(out, unit, head, twinsAround);
    out.lines.push(assign === '' ? '}' : '}}');
  }
}
