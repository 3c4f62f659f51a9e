import type { CheckedProgram } from '../../../checker/result';
import { visibleAt } from '../../../checker/scope';
import { universeOf, unsafePackage } from '../../../checker/universe';
import type { StandardLibrary } from '../../../stdlib/library';
import type { Ident, Node, Selector, SourceFile, Span } from '../../../syntax/tree/ast';
import { KEYWORDS } from '../../../syntax/highlight';
import { lineStart } from '../../../syntax/lines';
import { walk } from '../../../syntax/tree/walk';
import { isAssignable } from '../../../types/assignable';
import type { Entity, Package } from '../../../types/entity';
import { membersOf, needsAddress } from '../../../types/lookup';
import { isExported } from '../../../types/names';
import { defaultType, isInvalid } from '../../../types/predicates';
import { type Qualifier, relativeTo } from '../../../types/print';
import { typeOf } from '../../../types/resolve';
import { selectedMethod } from '../../../types/self';
import { coreType } from '../../../types/type-set';
import type { Type } from '../../../types/type';
import { fileAt, packageOf } from '../../locate';
import type { Completion, Completions, Snippet } from '../../protocol';
import type { Session } from '../../session';
import {
  DECLARATION_KEYWORDS,
  isFirstConstraintOfInterface,
  keywordsAt,
  mayBeNewName,
  wantsType,
} from './context';
import { unsetFields } from './fields';
import { entityItem, plainItem } from './items';
import { callTemplate, DECLARATION_SNIPPETS, statementSnippets } from './templates';
import { isAccessible } from '../hover/declaration-text';
import { contentEnd } from '../edits';
import { enclosingSignature, expectedType } from './expected-type';
import { addImports, importCandidates, unimportedPackages } from '../formatting/imports';
import { finishLine, literalAt } from '../unfinished';

/** The name that is being typed. */
interface Site {
  program: CheckedProgram;
  file: SourceFile;
  home: Package | null;
  qualifier: Qualifier;
  /** Innermost first, starting with the name. */
  nodes: Node[];
  /** Nothing that follows the cursor stands in the way of a call's parentheses. */
  takesCall: boolean;
}

export async function complete(
  session: Session,
  snippet: Snippet,
  offset: number,
): Promise<Completions | null> {
  const { text } = snippet;
  const literal = literalAt(text, offset);
  if (literal !== undefined) {
    return literal.kind === 'string' ? importPaths(await session.check(snippet), literal, offset) : null;
  }
  const word = wordAt(text, offset);
  const typed = text.slice(word.from, word.to);
  // A keyword may be the start of a name, and with nothing typed yet there would be no name to find.
  const filler = typed === '' || KEYWORDS.includes(typed) ? '_' : '';
  const { program, nodes } = await finishLine(session, snippet, word.to, filler);
  const file = fileAt(program, offset);
  if (file === undefined) return null;
  const home = packageOf(program, file);
  const takesCall = offset === word.to && !/[([]/.test(text.charAt(offset));
  const site = { program, file, home, qualifier: relativeTo(home), nodes, takesCall };
  const isPlaced = nodes[0]?.kind === 'Ident' && !nodes[1].kind.startsWith('Bad');
  const items = isPlaced ? await itemsAt(session.library, site) : keywordsInBrokenText(site, word);
  return items.length === 0 ? null : { ...word, items, mayBeNewName: isPlaced && mayBeNewName(nodes) };
}

function wordAt(text: string, offset: number): Span {
  const start = lineStart(text, offset);
  for (const { 0: word, index } of text
    .slice(start, contentEnd(text, offset))
    .matchAll(/[\p{L}\p{Nd}_]+/gu)) {
    const span = { from: start + index, to: start + index + word.length };
    if (span.from <= offset && offset <= span.to) return span;
  }
  return { from: offset, to: offset };
}

function keywordItems(keywords: string[]): Completion[] {
  return keywords.map((keyword) => plainItem(keyword, 'keyword'));
}

/** Half a keyword is a syntax error wherever a name could not stand. */
function keywordsInBrokenText({ program, nodes }: Site, word: Span): Completion[] {
  const { text } = program.snippet;
  const before = text.slice(lineStart(text, word.from), word.from).trim();
  if (before === '}') return keywordItems(['else']);
  if (before !== '') return [];
  const holder = nodes.find(({ kind }) => kind !== 'Ident' && !kind.startsWith('Bad'))?.kind;
  if (holder === 'SwitchStmt' || holder === 'TypeSwitchStmt' || holder === 'SelectStmt') {
    return keywordItems(['case', 'default']);
  }
  return holder === 'SourceFile' ? [...keywordItems(DECLARATION_KEYWORDS), ...DECLARATION_SNIPPETS] : [];
}

function importPaths(program: CheckedProgram, literal: Span, offset: number): Completions | null {
  const { text } = program.snippet;
  const file = fileAt(program, offset);
  const before = text.slice(file?.from, literal.from).replace(/\/\/.*/g, '');
  if (file === undefined || !/\bimport(\s*\([^)]*|\s+\S*\s*)$/.test(before)) return null;
  const from = literal.from + 1;
  const to = from + /^[^"`\s]*/.exec(text.slice(from, literal.to))![0].length;
  return { from, to, items: unimportedPackages(program, file).map(({ path }) => plainItem(path, 'package')) };
}

async function itemsAt(library: StandardLibrary, site: Site): Promise<Completion[]> {
  const [name, parent, outer] = site.nodes as [Ident, Node, Node];
  if (parent.kind === 'Selector' && parent.name === name) return selectorItems(library, site, parent);
  if (parent.kind === 'BranchStmt') return labelItems(site);
  if (isNewName(name, parent)) return [];
  const isKey = parent.kind === 'KeyValue' && parent.key === name;
  const literal = isKey ? outer : parent;
  if (literal.kind !== 'CompositeLit' || literal.type === name) return scopeItems(site);
  const fields = unsetFields(site.program, literal, site.nodes, site.home);
  const isKeyed = fields !== null && literal.elements.some(({ kind }) => kind === 'KeyValue');
  const keys = (fields ?? []).map((field) => ({
    ...entityItem(site.program, field, site.qualifier),
    insertText: field.name + (isKey ? '' : ': '),
  }));
  return [...keys, ...(isKeyed ? [] : scopeItems(site))];
}

function isNewName(name: Ident, parent: Node): boolean {
  switch (parent.kind) {
    case 'FieldGroup':
    case 'ValueSpec':
      return parent.names.includes(name);
    case 'FuncDecl':
    case 'TypeSpec':
    case 'MethodSpec':
    case 'ImportSpec':
      return parent.name === name;
    case 'Assignment':
      return parent.operator === ':=' && parent.left.includes(name);
    case 'RangeStmt':
      return parent.defines && parent.variables.includes(name);
    case 'TypeSwitchStmt':
      return parent.binding === name;
    default:
      return parent.kind === 'LabeledStmt' || parent.kind === 'SourceFile';
  }
}

/** Those that fit the expected type come first; otherwise the order is kept. */
function ranked(
  { program, qualifier, takesCall }: Site,
  entities: Entity[],
  expected: Type | undefined,
): Completion[] {
  const fits = (entity: Entity): boolean => {
    const type = typeOf(entity);
    if (expected === undefined || entity.kind === 'type' || isInvalid(type) || isInvalid(expected))
      return false;
    const yields =
      type.kind === 'signature' && type.results.length === 1 ? [type, type.results[0].type] : [type];
    return yields.some((yielded) => isAssignable(defaultType(yielded), expected));
  };
  const fitting = new Set(entities.filter(fits));
  const wantsFunction = expected !== undefined && coreType(expected)?.kind === 'signature';
  const isCalled = (entity: Entity): boolean => {
    const type = typeOf(entity);
    const result = type.kind === 'signature' ? type.results[0]?.type : undefined;
    return takesCall && (!wantsFunction || (result !== undefined && isAssignable(result, expected)));
  };
  return [...fitting, ...entities.filter((entity) => !fitting.has(entity))].map((entity) => ({
    ...entityItem(program, entity, qualifier),
    template: isCalled(entity) ? callTemplate(entity) : undefined,
  }));
}

function visibleEntities({ program, nodes }: Site): Map<string, Entity> {
  const scope = nodes.map((node) => program.info.scopes.get(node)).find((found) => found !== undefined);
  return visibleAt(scope ?? universeOf(program.dialect), nodes[0].from);
}

function scopeItems(site: Site): Completion[] {
  const { program, file, nodes } = site;
  const visible = visibleEntities(site);
  const onlyTypes = wantsType(nodes);
  const isOffered = (entity: Entity): boolean => {
    if (entity.kind === 'self')
      return nodes.some(({ kind }) => kind === 'MethodSpec') || isFirstConstraintOfInterface(nodes);
    if (entity.name === 'iota' && entity.place === null)
      return nodes.some(({ kind }) => kind === 'ConstDecl');
    return !onlyTypes || entity.kind === 'type' || entity.kind === 'package';
  };
  const entities = [...visible.values()].filter(isOffered);
  entities.sort((a, b) => Number(b.kind === 'self') - Number(a.kind === 'self'));
  const packages = unimportedPackages(program, file).filter(({ name }) => !visible.has(name));
  return [
    ...ranked(site, entities, expectedType(program, nodes)),
    ...keywordItems(keywordsAt(nodes)),
    ...(nodes[1].kind === 'ExprStmt'
      ? statementSnippets(enclosingSignature(program, nodes), site.qualifier)
      : []),
    ...packages.map(({ name, path }) => ({
      ...plainItem(name, 'package', `"${path}"`),
      extraEdits: addImports(program.snippet.text, file, [path]),
    })),
  ];
}

function exportsOf(site: Site, pkg: Package): Completion[] {
  const entities = pkg
    .names()
    .filter(isExported)
    .flatMap((name) => pkg.lookup(name) ?? []);
  const nodes = site.nodes.slice(1);
  const offered = wantsType(nodes) ? entities.filter(({ kind }) => kind === 'type') : entities;
  return ranked(site, offered, expectedType(site.program, nodes));
}

async function selectorItems(
  library: StandardLibrary,
  site: Site,
  { base }: Selector,
): Promise<Completion[]> {
  const { program, home, nodes } = site;
  const named = base.kind === 'Ident' ? visibleEntities(site).get(base.name) : undefined;
  if (named?.kind === 'package') return exportsOf(site, named.imported);
  if (base.kind === 'Ident' && named === undefined) return unimportedExports(library, site, base.name);

  const operand = program.info.operands.get(base);
  const type = operand?.type ?? (named && typeOf(named));
  if (type === undefined) return [];
  const isType = operand ? operand.mode === 'type' : named?.kind === 'type';
  const isAddressable = operand ? operand.mode === 'variable' : named?.kind === 'var';
  const members = membersOf(type)
    .filter((found) => isAccessible(found.member, home) && (isAddressable || !needsAddress(found)))
    .filter(({ member }) => !isType || member.kind === 'method')
    .map(({ member, foundOn }) => (member.kind === 'method' ? selectedMethod(member, foundOn) : member));
  return ranked(
    { ...site, takesCall: site.takesCall && !isType },
    members,
    expectedType(program, nodes.slice(1)),
  );
}

/** `rand.` offers the names of each package called rand, and each item brings its own import. */
async function unimportedExports(library: StandardLibrary, site: Site, name: string): Promise<Completion[]> {
  const { program, file } = site;
  const paths = importCandidates(program, file, name);
  await library.load(paths);
  const known = [unsafePackage, ...program.packages.map(({ pkg }) => pkg)];
  return paths.flatMap((path) => {
    const pkg = known.find((other) => other.path === path) ?? library.importer(path);
    const extraEdits = addImports(program.snippet.text, file, [path]);
    return (pkg ? exportsOf(site, pkg) : []).map((item) => ({
      ...item,
      detail: `${item.detail} (from "${path}")`.trim(),
      extraEdits,
    }));
  });
}

function labelItems({ nodes }: Site): Completion[] {
  const holder = nodes.find(({ kind }) => kind === 'FuncLit' || kind === 'FuncDecl')!;
  const isJump = nodes[1].kind === 'BranchStmt' && nodes[1].keyword === 'goto';
  const labels: Completion[] = [];
  walk(holder, (node) => {
    if (node.kind === 'LabeledStmt' && (isJump || nodes.includes(node)))
      labels.push(plainItem(node.label.name, 'label'));
    return node === holder || node.kind !== 'FuncLit';
  });
  return labels;
}
