/** The translation as it is being written. */
import { lookup, type Scope } from '../../../checker/scope';
import type * as ast from '../../../syntax/tree/ast';
import type { Entity, Package, TypeName } from '../../../types/entity';
import { relativeTo, typeText } from '../../../types/print';
import type { Type } from '../../../types/type';
import type { DraftNote } from '../../draft';
import type { Plan } from '../analysis/plan';
import { type File, fileAt, type Source } from '../analysis/source';
import { createEditor, type Editor, type Reason } from './editor';

export interface Output {
  plan: Plan;
  source: Source;
  editor: Editor;
  notes: DraftNote[];
  /** The names of the functions added to each package, by their text. */
  helpers: Map<Package, Map<string, string>>;
  /** The names given to imports that a file may turn out to need, by path. */
  newImports: Map<File, Map<string, string>>;
  /** The exported names through which reflection reaches unexported methods, by `nameKey`. */
  twins: Map<string, string>;
  /** The local types that have been moved to the top level. */
  hoisted: Set<TypeName>;
  usesGenerics: boolean;
}

export function createOutput(plan: Plan): Output {
  return {
    plan,
    source: plan.source,
    editor: createEditor(plan.source.text),
    notes: [],
    helpers: new Map(),
    newImports: new Map(),
    twins: new Map(),
    hoisted: new Set(),
    usesGenerics: false,
  };
}

/** Thrown where no right translation can be written. */
export class Untranslatable extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** Null if it is untranslatable, for a caller that has another way. */
export function attempt<T>(write: () => T): T | null {
  try {
    return write();
  } catch (error) {
    if (error instanceof Untranslatable) return null;
    throw error;
  }
}

function note({ notes }: Output, added: DraftNote): void {
  if (!notes.some(({ from }) => from === added.from)) notes.push(added);
}

export function orRefuse(out: Output, { from, to }: ast.Span, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    note(out, { kind: 'refused', code: error.code, message: error.message, from, to });
  }
}

/** A place where names are written. */
export interface Site {
  file: File;
  scope: Scope;
  offset: number;
}

export function topLevel({ info }: Source, file: File): Site {
  return { file, scope: info.scopes.get(file.syntax)!, offset: file.syntax.to };
}

export function siteOf(source: Source, node: ast.Node): Site {
  let holder = node;
  while (!source.info.scopes.has(holder)) holder = source.parents.get(holder)!;
  return { file: fileAt(source, node), scope: source.info.scopes.get(holder)!, offset: node.from };
}

export function denoted({ scope, offset }: Site, name: string): Entity | undefined {
  for (let outer: Scope | null = scope; outer !== null; outer = outer.parent) {
    const entity = outer.entities?.get(name);
    if (entity !== undefined && (entity.visibleAfter?.to ?? 0) <= offset) return entity;
  }
  return undefined;
}

export function firstFree(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let n = 2; isTaken(name); n++) name = wanted + n;
  return name;
}

/** Gives the names for one new function: they differ from each other, and hide nothing. */
export function localNames({ scope }: Site): (wanted: string) => string {
  const taken = new Set(['reflect']);
  return (wanted) => {
    const name = firstFree(wanted, (word) => taken.has(word) || lookup(scope, word) !== undefined);
    taken.add(name);
    return name;
  };
}

export function anyAt(site: Site): string {
  return denoted(site, 'any')?.pkg === null && site.file.syntax.languageVersion >= 18 ? 'any' : 'interface{}';
}

/** Stands for a helper's own name in its text. */
export const NAME = '\0NAME\0';

const PREDECLARED_IN_HELPERS = /\b(?:bool|int|string|nil|true|false|panic)\b/g;

/** Adds a function with one line of comment at the end of the file, unless its package has it already. Gives its name. */
export function addHelper(out: Output, file: File, wanted: string, text: string, reason: Reason): string {
  const known = out.helpers.get(file.pkg) ?? new Map<string, string>();
  out.helpers.set(file.pkg, known);
  // Only tests can use what a test file declares.
  const key = `${file.isTest} ${text}`;
  if (known.has(key)) return known.get(key)!;

  const code = text.replace(/^\/\/.*\n/, '');
  const hidden = code.match(PREDECLARED_IN_HELPERS)?.find((word) => file.pkg.lookup(word)?.pkg === file.pkg);
  if (hidden !== undefined)
    throw new Untranslatable(
      'predeclared-hidden',
      `this needs Go's own ${hidden}, which the package declares anew`,
    );
  const name = firstFree(wanted, (word) => out.source.words.has(word) || [...known.values()].includes(word));
  known.set(key, name);
  out.usesGenerics ||= code.startsWith(`func ${NAME}[`);
  const any = anyAt(topLevel(out.source, file));
  const body = code.replace(/\bany\b/g, any);
  const declaration = (text.slice(0, text.length - code.length) + body).replaceAll(NAME, name);
  out.editor.insert(file.syntax.to, `\n\n${declaration}\n`, reason);
  return name;
}

/** For sentences, not for code. */
export function shown(type: Type, pkg: Package): string {
  return typeText(type, relativeTo(pkg));
}

export function upperFirst(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}
