/** `check a.go b.go` checks two snippets, which surprises someone who means one package. */
import { dirname } from 'node:path';
import type { Problem } from '../service/protocol';
import { parseSnippet } from '../snippet/parse';
import type { Decl } from '../syntax/tree/ast';
import { withSlashes } from './disk/folders';
import type { Input } from './input';

function namesOf(decl: Decl): string[] {
  if (decl.kind === 'FuncDecl') return [decl.name.name];
  if (decl.kind === 'TypeDecl') return decl.specs.map(({ name }) => name.name);
  if (decl.kind !== 'VarDecl' && decl.kind !== 'ConstDecl') return [];
  return decl.specs.flatMap(({ names }) => names.map(({ name }) => name));
}

/** Gives a function that adds a note where one of the inputs lacks a name that another declares. */
export function siblingNotes(inputs: Input[]): (input: Input, problem: Problem) => Problem {
  const declared = new Map<Input, Set<string>>();
  function declares(input: Input, name: string): boolean {
    if (!declared.has(input)) {
      const decls = parseSnippet(input.text).files.flatMap((file) => file.decls);
      declared.set(input, new Set(decls.flatMap(namesOf)));
    }
    return declared.get(input)!.has(name);
  }
  return (input, problem) => {
    if (problem.code !== 'undefined' && problem.code !== 'missing-member') return problem;
    const name = input.text.slice(problem.from, problem.to);
    const folder = dirname(input.name);
    const sibling = inputs.find(
      (other) =>
        other !== input && other.name !== '-' && dirname(other.name) === folder && declares(other, name),
    );
    if (sibling === undefined) return problem;
    const note = `${sibling.name} declares ${name}, but each FILE is a snippet of its own. To check a package, name its folder: selfplay check ${withSlashes(folder)}`;
    return { ...problem, notes: [...problem.notes, note] };
  };
}
