/** Rename tries its edits on a copy, and refuses them if the program then means anything else. */
import type { CheckedProgram, Diagnostic } from '../../checker/result';
import type { StandardLibrary } from '../../stdlib/library';
import type { Ident } from '../../syntax/tree/ast';
import { KEYWORDS } from '../../syntax/highlight';
import { indexLines, lineAt, lineStart } from '../../syntax/lines';
import type { Entity, Method } from '../../types/entity';

import { entityOf, nodesAt, originOf, spanOf } from '../locate';
import type { Edits, Refusal, RenameTarget, TextEdit } from '../protocol';
import { checkAfresh } from '../session';
import { holds } from '../workbench/judge';
import { matrixQualifier } from '../workbench/matrix';
import { implementationPairs, tableOf } from '../workbench/relations';
import { declaredSubjects } from '../workbench/subjects';
import { docComment } from './hover/documentation';
import { applyEdits, insertion, refuse, replacement } from './edits';
import { occurrences } from './navigation';

const IDENTIFIER = /^[\p{L}_][\p{L}\p{Nd}_]*$/u;

type Target = { ok: true; name: Ident; entities: Entity[] } | Refusal;

export function prepareRename(program: CheckedProgram, offset: number): RenameTarget {
  const target = targetAt(program, offset);
  return target.ok ? { ok: true, name: target.name.name, ...spanOf(target.name) } : target;
}

function targetAt(program: CheckedProgram, offset: number): Target {
  const [name, parent] = nodesAt(program, offset);
  if (name?.kind !== 'Ident' || name.name === '_') return refuse('There is no name here to rename.');
  if (parent.kind === 'SourceFile') return refuse('A package cannot be renamed; rename its import instead.');
  const entity = entityOf(program, name, parent);
  if (entity === undefined || entity.kind === 'unknown') {
    return refuse(`${name.name} has no valid declaration. Mend that error first.`);
  }
  const entities = renamedTogether(program, originOf(entity));
  const foreign = entities.find(({ place, kind }) => place === null && kind !== 'package');
  if (foreign !== undefined) {
    const origin = foreign.pkg === null ? 'is predeclared' : `belongs to package ${foreign.pkg.path}`;
    const tie = foreign === entities[0] ? name.name : `${name.name} must keep the name of one that`;
    return refuse(`${tie} ${origin}, and cannot be renamed.`);
  }
  if (isSpecialFunction(entity, entity.name)) return refuse(`Go calls ${entity.name} by its name.`);
  const skipped = program.snippet.skippedNames.find((other) => other.name === name.name);
  if (skipped === undefined) return { ok: true, name, entities };
  return refuse(
    `Line ${lineOf(program, skipped.from)} has a syntax error and may use ${name.name}. Mend it first.`,
  );
}

function isSpecialFunction({ kind, pkg }: Entity, name: string): boolean {
  return kind === 'func' && (name === 'init' || (name === 'main' && pkg?.name === 'main'));
}

function lineOf(program: CheckedProgram, offset: number): number {
  return lineAt(indexLines(program.snippet.text), offset);
}

/** An embedded field is named after its type, and a method after those that it implements. */
function renamedTogether(program: CheckedProgram, entity: Entity): Entity[] {
  const { defs, uses } = program.info;
  if (entity.kind === 'method') return coupledMethods(program, entity);
  const embeddings = [...defs].filter(([, field]) => field.kind === 'field' && field.embedded);
  const ownName = embeddings.find(([, field]) => field === entity)?.[0];
  const type = (ownName && uses.get(ownName)) ?? entity;
  return [type, ...embeddings.filter(([name]) => uses.get(name) === type).map(([, field]) => field)];
}

function coupledMethods(program: CheckedProgram, method: Method): Entity[] {
  const pairs = implementationPairs(program, method);
  const coupled = new Set<Entity>([method]);
  for (const member of coupled) {
    for (const { have, want } of pairs) {
      if (have === member || want === member) coupled.add(have).add(want);
    }
  }
  return [...coupled];
}

export async function rename(
  library: StandardLibrary,
  program: CheckedProgram,
  offset: number,
  newName: string,
): Promise<Edits> {
  const target = targetAt(program, offset);
  if (!target.ok) return target;
  if (newName === target.name.name) return { ok: true, edits: [] };
  if (KEYWORDS.includes(newName)) return refuse(`${newName} is a keyword.`);
  if (!IDENTIFIER.test(newName)) return refuse(`"${newName}" is not a Go identifier.`);
  if (newName === '_') return refuse('Nothing could refer to the blank name _.');
  if (newName === 'init' && target.entities[0].kind === 'func') return refuse('Go would run init by itself.');

  const edits = editsFor(program, target.entities, newName);
  const text = applyEdits(program.snippet.text, edits);
  const renamed = await checkAfresh(library, { text, dialect: program.dialect });
  const error = newError(program, renamed);
  // A clash of declarations reads best in the checker's words; other errors follow from a change of meaning.
  const objection =
    (error?.code === 'redeclared' ? null : changedMeaning(program, renamed, edits)) ??
    (error ? errorText(renamed, error) : changedRelation(program, renamed));
  return objection === null ? { ok: true, edits } : refuse(`Cannot rename to ${newName}: ${objection}.`);
}

function editsFor(program: CheckedProgram, entities: Entity[], newName: string): TextEdit[] {
  // An import that gives no name is declared by its path.
  const edits = occurrences(program, entities).map((span) =>
    /["`]/.test(program.snippet.text[span.from])
      ? insertion(span.from, `${newName} `)
      : replacement(span, newName),
  );
  const comments = entities.flatMap((entity) => commentEdit(program, entity, newName));
  return [...edits, ...comments].sort((a, b) => a.from - b.from);
}

/** A doc comment starts with the name that it documents. */
function commentEdit(program: CheckedProgram, entity: Entity, newName: string): TextEdit[] {
  const { text } = program.snippet;
  const [firstLine] = docComment(program, entity).split('\n');
  if (!firstLine.startsWith(`${entity.name} `)) return [];
  const line = lineStart(text, entity.place!.from);
  const trailing = text.slice(line).split('\n', 1)[0].indexOf(`// ${firstLine}`);
  const start = trailing >= 0 ? line + trailing : text.lastIndexOf(`// ${firstLine}`, line);
  const from = start + '// '.length;
  return start < 0 ? [] : [{ from, to: from + entity.name.length, text: newName }];
}

/** Where an offset lies after the edits, which are sorted. */
function moverFor(edits: TextEdit[]): (offset: number) => number {
  const shifts = [0];
  for (const { from, to, text } of edits) shifts.push(shifts.at(-1)! + text.length - (to - from));
  return (offset) => {
    let [low, high] = [0, edits.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (edits[middle].from < offset) low = middle + 1;
      else high = middle;
    }
    return offset + shifts[low];
  };
}

function changedMeaning(before: CheckedProgram, after: CheckedProgram, edits: TextEdit[]): string | null {
  const move = moverFor(edits);
  const usesAfter = new Map([...after.info.uses].map(([name, entity]) => [name.from, entity]));
  // A declaration can turn into a use too: `a, b := f()` assigns to a name that is there already.
  for (const name of [...before.info.uses.keys(), ...before.info.defs.keys()]) {
    const now = usesAfter.get(move(name.from));
    if (now === undefined || isSame(entityOf(before, name)!, now, move)) continue;
    const other =
      now.place === null ? `another ${now.name}` : `the ${now.name} of line ${lineOf(after, now.place.from)}`;
    return `${name.name} on line ${lineOf(before, name.from)} would then mean ${other}`;
  }
  return null;
}

function isSame(before: Entity, after: Entity, move: (offset: number) => number): boolean {
  if (before.kind === 'package' && after.kind === 'package')
    return before.imported.path === after.imported.path;
  return before.place === null
    ? originOf(before) === originOf(after)
    : after.place?.from === move(before.place.from);
}

/** Lines stay where they are, so an error is new if its line had none of its kind. */
function newError(before: CheckedProgram, after: CheckedProgram): Diagnostic | undefined {
  const keysOf = ({ snippet, diagnostics }: CheckedProgram): [string, Diagnostic][] => {
    const lines = indexLines(snippet.text);
    return diagnostics.map((diagnostic) => [
      `${lineAt(lines, diagnostic.from)} ${diagnostic.code}`,
      diagnostic,
    ]);
  };
  const known = new Map(keysOf(before));
  return keysOf(after).find(([key]) => !known.has(key))?.[1];
}

function errorText(program: CheckedProgram, { from, message }: Diagnostic): string {
  return `line ${lineOf(program, from)} would have the error "${message.split('\n')[0]}"`;
}

/** Type assertions would notice this at run time, even where the checker has nothing to say. */
function changedRelation(before: CheckedProgram, after: CheckedProgram): string | null {
  const [old, fresh] = [before, after].map((program) =>
    tableOf(program, declaredSubjects(program, matrixQualifier(program))),
  );
  if (old.rows.length !== fresh.rows.length || old.columns.length !== fresh.columns.length) return null;
  for (const [i, row] of old.rows.entries()) {
    for (const [j, column] of old.columns.entries()) {
      const now = holds(fresh.rows[i], fresh.columns[j]);
      if (now !== holds(row, column))
        return `${row.name} would ${now ? 'then' : 'no longer'} implement ${column.name}`;
    }
  }
  return null;
}
