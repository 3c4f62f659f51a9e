import type { Call, Expr, Span } from '../../syntax/tree/ast';
import { typeText } from '../../types/print';
import { typeOf, unalias } from '../../types/resolve';
import { fromBytes, stringAt, textOf } from '../expressions';
import { calleeText, entityOf, fullTypeText, hasMethod, isError } from '../names';
import type { FunctionNode, Pass, Rule } from '../rule';
import { type Directive, parseFormat, spanInLiteral } from './format';
import { flagsOf, mayFormatItself, misfit, printsAsString } from './operands';
import { forwardingsIn, printerSignature, styleOf } from './wrappers';

/** The versions of Go from which a file gets each of these two warnings. */
const CONSTANT_FORMATS_SINCE = 24;
const QUOTED_INTEGERS_SINCE = 26;

/** What looks like a directive, unless it could be a URL's `%2F`. */
const LIKELY_DIRECTIVE =
  /%(?!\d[\da-fA-F])[-+#]*(\d+|(\[\d+\])?\*)?(\.(\d+|(\[\d+\])?\*)?)?(\[\d+\])?[bcdefgopqstvxEFGTUX]/;

interface Printing {
  pass: Pass;
  call: Call;
  name: string;
  /** Those that are printed. */
  args: Expr[];
}

function counted(count: number): string {
  return `${count} arg${count === 1 ? '' : 's'}`;
}

/** A function type with a name may be meant as a value. */
function isUncalled(pass: Pass, arg: Expr): boolean {
  return unalias(pass.typeAt(arg)).kind === 'signature';
}

/** The String or Error method around the argument, if printing the argument would call it again. */
function recursionThrough(pass: Pass, arg: Expr): string | null {
  const { decl, info } = pass;
  if (decl.kind !== 'FuncDecl' || !decl.receiver || !/^(String|Error)$/.test(decl.name.name)) return null;
  const value = arg.kind === 'Unary' && arg.operator === '&' ? arg.operand : arg;
  const variable = value.kind === 'Ident' ? info.uses.get(value) : undefined;
  if (variable?.kind !== 'var' || variable.role !== 'receiver') return null;
  const type = pass.typeAt(arg);
  if (mayFormatItself(type) || !hasMethod(type, decl.name.name, '', 'string')) return null;
  return `(${fullTypeText(typeOf(variable))}).${decl.name.name}`;
}

function checkPrint({ pass, call, name, args }: Printing): void {
  const [first] = args;
  if (first === undefined) return;
  if (first === call.args[0] && /^os\.Std\w+$/.test(pass.sourceOf(first))) {
    pass.warn(call, `${name} does not take io.Writer but has first arg ${pass.sourceOf(first)}`);
  }
  const directive = LIKELY_DIRECTIVE.exec(stringAt(pass, first) ?? '');
  if (directive) pass.warn(call, `${name} call has possible Printf formatting directive ${directive[0]}`);
  if (name.endsWith('ln') && stringAt(pass, args.at(-1))?.endsWith('\n')) {
    pass.warn(call, `${name} arg list ends with redundant newline`);
  }
  for (const arg of args) {
    const method = recursionThrough(pass, arg);
    if (isUncalled(pass, arg))
      pass.warn(call, `${name} arg ${textOf(pass, arg)} is a func value, not called`);
    if (method) pass.warn(call, `${name} arg ${textOf(pass, arg)} causes recursive call to ${method} method`);
  }
}

/** `errors.Is` compares with the value, so wrapping a pointer to it hides it. */
function needlessPointer(pass: Pass, arg: Expr): string | null {
  const type = unalias(pass.typeAt(arg));
  if (type.kind !== 'pointer' || unalias(type.element).kind !== 'named' || !isError(type.element))
    return null;
  const value = typeText(type.element, (pkg) => (pkg === pass.pkg ? '' : pkg.name));
  return `%w wants operand of error type ${value}, not pointer type *${value} (defeats errors.Is)`;
}

/** What is wrong with it; or else whether the directives after it can still be matched with arguments. */
function judge({ pass, call, name, args }: Printing, directive: Directive): string | boolean {
  const { text, flags, verb, stars, argument } = directive;
  const subject = `${name} format ${text}`;
  const arg = args[argument ?? -1] as Expr | undefined;
  const isSpread = (index: number): boolean => call.spread && index >= args.length - 1;
  if (argument !== null && isSpread(argument)) return false;

  const isFree = verb !== 'w' && arg !== undefined && mayFormatItself(pass.typeAt(arg));
  const allowed = flagsOf(verb);
  if (!isFree && allowed === null) return `${subject} has unknown verb ${verb}`;
  const odd = isFree ? undefined : [...flags].find((flag) => !`0${allowed}`.includes(flag));
  if (odd !== undefined) return `${subject} has unrecognized flag ${odd}`;

  for (const index of argument === null ? stars : [...stars, argument]) {
    if (isSpread(index)) return false;
    if (index >= args.length)
      return `${subject} reads arg #${index + 1}, but call has ${counted(args.length)}`;
    if (stars.includes(index) && misfit(pass.typeAt(args[index]), '*', false) !== null)
      return `${subject} uses non-int ${textOf(pass, args[index])} as argument of *`;
  }
  if (arg === undefined || isFree) return true;

  const [type, written] = [pass.typeAt(arg), textOf(pass, arg)];
  if (isUncalled(pass, arg) && verb !== 'p' && verb !== 'T')
    return `${subject} arg ${written} is a func value, not called`;
  const detail = misfit(type, verb, pass.file.languageVersion < QUOTED_INTEGERS_SINCE);
  if (detail !== null) return `${subject} has arg ${written} of wrong type ${fullTypeText(type)}${detail}`;
  const method = printsAsString(verb) && !flags.includes('#') && recursionThrough(pass, arg);
  if (method) return `${subject} with arg ${written} causes recursive ${method} method call`;
  return (verb === 'w' && needlessPointer(pass, arg)) || true;
}

function placeOf(pass: Pass, format: Expr, directive: Directive): Span {
  const span = format.kind === 'BasicLit' ? spanInLiteral(format.text, directive) : null;
  return span && pass.sourceOf(format).length >= span.to
    ? { from: format.from + span.from, to: format.from + span.to }
    : format;
}

function checkPrintf(printing: Printing, format: Expr, canWrap: boolean): void {
  const { pass, call, name, args } = printing;
  const bytes = stringAt(pass, format);
  if (bytes === null) {
    const isRisky = args.length === 0 && pass.file.languageVersion >= CONSTANT_FORMATS_SINCE;
    if (isRisky && pass.info.operands.has(format))
      pass.warn(format, `non-constant format string in call to ${name}`);
    return;
  }
  const directives = parseFormat(fromBytes(bytes));
  if (typeof directives === 'string') return pass.warn(format, `${name} ${directives}`);
  if (directives.length === 0) {
    if (args.length > 0) pass.warn(args[0], `${name} call has arguments but no formatting directives`);
    return;
  }
  for (const directive of directives) {
    const isMisplaced = directive.verb === 'w' && !canWrap;
    const verdict = isMisplaced
      ? `${name} does not support error-wrapping directive %w`
      : judge(printing, directive);
    if (typeof verdict === 'string') pass.warn(placeOf(pass, format, directive), verdict);
    if (verdict !== true) return;
  }
  const needed = directives.reduce(
    (sum, { stars, argument }) => sum + stars.length + Number(argument !== null),
    0,
  );
  if (needed < args.length - Number(call.spread) && !directives.some(({ isIndexed }) => isIndexed)) {
    pass.warn(call, `${name} call needs ${counted(needed)} but has ${counted(args.length)}`);
  }
}

function checkCall(pass: Pass, call: Call): void {
  const signature = printerSignature(pass.typeAt(call.callee));
  const callee = signature && entityOf(pass.info, call.callee);
  const style = callee && pass.ask(styleOf, callee);
  if (!style) return;
  const start = signature.params.length - 1;
  const printing = { pass, call, name: calleeText(pass.info, call), args: call.args.slice(start) };
  if (style === 'print') checkPrint(printing);
  else if (call.args[start - 1]) checkPrintf(printing, call.args[start - 1], style === 'errorf');
}

function checkForwarding(pass: Pass, wrapper: FunctionNode): void {
  for (const { call, callee, hasFormat } of forwardingsIn(pass.info, wrapper)) {
    const rest = pass.typeAt(call.args.at(-1)!);
    const signature = call.spread ? null : printerSignature(pass.typeAt(call.callee));
    if (
      signature?.params.length !== call.args.length ||
      !/^\[\](any|interface\{\})$/.test(fullTypeText(rest))
    )
      continue;
    const style = pass.ask(styleOf, callee);
    if (style === 'print' || (style !== null && hasFormat)) {
      pass.warn(
        call,
        `missing ... in args forwarded to ${style === 'print' ? style : 'printf'}-like function`,
      );
    }
  }
}

export const printf: Rule = {
  name: 'printf',
  reason: 'The call compiles, but will not print what it seems to.',
  on: { Call: checkCall, FuncDecl: checkForwarding, FuncLit: checkForwarding },
};
