/** The errors that say only that a block is a fragment. Each rule is as narrow as its reason. */
import type { CheckedProgram, Diagnostic } from '../../checker/result';
import { leavesOut } from '../../snippet/post/gaps';
import { type Layout, pieceAt, toBlock } from '../../snippet/post/layout';
import { bindingsOf } from '../../snippet/post/names';
import { isElision } from '../../snippet/post/part';
import { isAlternative, type Story } from '../../snippet/post/story';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { Call, FuncType, Ident, Node } from '../../syntax/tree/ast';
import { unparen, walk } from '../../syntax/tree/walk';
import { membersOf } from '../../types/lookup';
import { isExported } from '../../types/names';
import { typeOf } from '../../types/resolve';
import { nodesAt, originOf } from '../locate';
import { isMisspelling } from './misspelling';

interface Site {
  program: CheckedProgram;
  diagnostic: Diagnostic;
  /** Around the error, innermost first. */
  nodes: Node[];
  /** The innermost function is the one that was put around the block's statements. */
  isLoose: boolean;
  layout: Layout;
}

/** Tells the checker which structs and interfaces are shown in part, before it looks for their members. */
export function markPartialTypes({ text, files }: ParsedSnippet): void {
  for (const file of files) {
    walk(file, (node) => {
      if (node.kind === 'StructType') node.damaged ||= leavesOut(text, node, node.fields);
      if (node.kind === 'InterfaceType') node.damaged ||= leavesOut(text, node, node.elements);
    });
  }
}

function isFunction({ kind }: Node): boolean {
  return kind === 'FuncDecl' || kind === 'FuncLit';
}

/** Whether statements or declarations are left out anywhere in the node. */
function hasGap(text: string, root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    if ('statements' in node) found ||= leavesOut(text, node, node.statements);
    if (node.kind === 'SourceFile')
      found ||= node.decls.some(({ to }, i) =>
        /^\/\/ *(?:\.\.|…)/m.test(text.slice(to, node.decls[i + 1]?.from)),
      );
    if ('clauses' in node) found ||= leavesOut(text, node, node.clauses);
    return !found;
  });
  return found;
}

/** A function that has a remark and no `return` at all was never meant to be whole. */
function isSketch(text: string, fn: Node): boolean {
  let returns = false;
  walk(fn, ({ kind }) => !(returns ||= kind === 'ReturnStmt'));
  const source = text.slice(fn.from, fn.to);
  return hasGap(text, fn) || (!returns && /(?<!:)\/\/|\/\*/.test(source));
}

/** A name that its function declares, but in a scope that has ended, is known and wrong. */
function isOutOfScope({ program, nodes }: Site, name: Ident): boolean {
  const outermost = nodes.findLast(isFunction);
  if (outermost === undefined || hasGap(program.snippet.text, outermost)) return false;
  // Used before that too, it comes from outside.
  const isEarlierUse = ({ cause, from }: Diagnostic): boolean =>
    cause?.kind === 'undefined' && cause.name.name === name.name && outermost.from < from && from < name.from;
  if (program.diagnostics.some(isEarlierUse)) return false;
  let found = false;
  walk(outermost, (node) => {
    if (node.from > name.from || (node.kind === 'FuncLit' && node.to < name.from)) return false;
    found ||= bindingsOf(node).some(
      ([names, { to }]) => to < name.from && names.some((other) => other.name === name.name),
    );
    return !found;
  });
  return found;
}

function hasPartialParams(text: string, type: FuncType): boolean {
  const to = type.results.at(0)?.from ?? type.to;
  return leavesOut(text, { from: type.from, to }, type.params);
}

function isPartialCall(program: CheckedProgram, { callee, args, to }: Call): boolean {
  const { text } = program.snippet;
  if (leavesOut(text, { from: callee.to, to }, args)) return true;
  const target = unparen(callee);
  const name = target.kind === 'Selector' ? target.name : target;
  const entity = name.kind === 'Ident' ? program.info.uses.get(name) : undefined;
  const place = entity && originOf(entity).place;
  const declaration = place ? nodesAt(program, place.from).at(1) : undefined;
  const isDeclared = declaration?.kind === 'FuncDecl' || declaration?.kind === 'MethodSpec';
  return isDeclared && hasPartialParams(text, declaration.type);
}

/**
 * `s.helper()` in a method of `s` shows that the type has more methods than the post does. A field,
 * an exported method, and a name that is one slip from another are held to what is shown.
 */
function isUnshownHelper({ program, nodes: [, selector, call] }: Site): boolean {
  if (selector?.kind !== 'Selector' || selector.base.kind !== 'Ident') return false;
  const base = program.info.uses.get(selector.base);
  const isCalledOnReceiver =
    base?.kind === 'var' && base.role === 'receiver' && call.kind === 'Call' && call.callee === selector;
  const { name } = selector.name;
  if (!isCalledOnReceiver || isExported(name)) return false;
  return !membersOf(typeOf(base)).some(({ member }) => isMisspelling(name, member.name));
}

/** `array.New` is from a package, though another block declares a `type array`. */
function isPackageNamesake({ program, layout, nodes }: Site): boolean {
  const selector = nodes.slice(0, 3).find((node) => node.kind === 'Selector');
  const base = selector?.base.kind === 'Ident' ? program.info.uses.get(selector.base) : undefined;
  if (base?.kind !== 'type' || base.place === null || toBlock(layout, base.place.from) !== null) return false;
  return !isExported(base.name) && isExported(selector!.name.name);
}

/** An expression or a type that stands alone at the top of the block, to be looked at. */
function isShownAlone({ nodes, isLoose, diagnostic }: Site): boolean {
  const index = nodes.findIndex(({ kind }) => kind === 'ExprStmt');
  const isWhole = index >= 0 && nodes[index].from === diagnostic.from && nodes[index].to === diagnostic.to;
  return (
    isLoose &&
    isWhole &&
    nodes.slice(index + 1, -2).every(({ kind }) => kind === 'Block' || kind === 'LabeledStmt')
  );
}

function isExcusedAt(site: Site): boolean {
  const { program, diagnostic, nodes, isLoose, layout } = site;
  const piece = pieceAt(layout, diagnostic.from);
  const { code, cause, message } = diagnostic;
  const { text } = program.snippet;
  switch (code) {
    case 'unused-variable':
    case 'unused-import':
    case 'unused-label':
    case 'broken-import':
      return true;
    case 'undefined':
      return cause?.kind === 'undefined' && !isOutOfScope(site, cause.name);
    case 'missing-member':
      return isUnshownHelper(site) || isPackageNamesake(site);
    case 'not-a-type':
      return isPackageNamesake(site);
    case 'invalid-blank':
      // `_ "example.com/driver"` is a line of the imports.
      return Boolean(piece?.part.surround);
    case 'missing-return':
      return isSketch(text, nodes.find(isFunction)!);
    case 'wrong-value-count':
      return isLoose && message.startsWith('too many return values');
    case 'invalid-array-length':
      return message.startsWith('undefined array length');
    case 'misplaced-branch':
    case 'invalid-label':
    case 'package-without-selector':
    // `max`, `new` or `driver` may be a parameter of the function that is not shown.
    case 'uncalled-builtin':
      return isLoose;
    case 'unused-value':
    case 'not-an-expression':
    case 'uninstantiated':
      return isShownAlone(site);
    case 'wrong-argument-count':
      return nodes.some((node) => node.kind === 'Call' && isPartialCall(program, node));
    case 'invalid-literal': {
      const literal = nodes.find((node) => node.kind === 'CompositeLit');
      return (
        message.startsWith('too few values') &&
        literal !== undefined &&
        leavesOut(text, literal, literal.elements)
      );
    }
    case 'redeclared':
    case 'duplicate-method': {
      // Imports repeat where a block shows several files.
      if (nodes.some(({ kind }) => kind === 'ImportSpec')) return true;
      const isAtTop = !nodes.some(({ kind }) => ['Block', 'FieldGroup', 'InterfaceType'].includes(kind));
      return isAtTop && piece !== undefined && isAlternative(piece);
    }
    default:
      return isElision(diagnostic) || /missing function body|must have a body/.test(message);
  }
}

export function isExcused(program: CheckedProgram, diagnostic: Diagnostic, layout: Layout): boolean {
  const nodes = nodesAt(program, diagnostic.from);
  const isLoose =
    nodes.find((node) => isFunction(node) && node.from < diagnostic.from)?.from === layout.wrapper;
  return isExcusedAt({ program, diagnostic, nodes, isLoose, layout });
}

/** A whole program that leaves nothing out is held to Go's rules on names, as far as they can be known. */
export function isHeldAgainstProgram(
  { snippet, diagnostics }: CheckedProgram,
  story: Story,
): (diagnostic: Diagnostic) => boolean {
  const isWhole =
    !snippet.problems.some(isElision) && !snippet.files.some((file) => hasGap(snippet.text, file));
  const knowsImports = !diagnostics.some(({ code }) => code === 'broken-import');
  return ({ code, cause }) => {
    // What another block declares is in another file of the package.
    if (cause?.kind === 'undefined') return isWhole && knowsImports && !story.versions.has(cause.name.name);
    return isWhole && code.startsWith('unused-');
  };
}
