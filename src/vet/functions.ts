/** Finds the body behind a name, for rules that follow a call into another function. */
import type { CheckedProgram, Dependency, Info } from '../checker/result';
import type { Decl, SourceFile } from '../syntax/tree/ast';
import { unparen, walk } from '../syntax/tree/walk';
import type { Entity } from '../types/entity';
import { entityOf } from './names';
import { memoryOf } from './remembering';
import type { FunctionNode, Functions, Question } from './rule';

/** How far one question may lead from function to function, so that a long chain cannot overflow the stack. */
const MAX_CALL_DEPTH = 50;

const literalsByBody = memoryOf<[Entity, FunctionNode][]>();

function literalsIn(info: Info, decl: Decl): [Entity, FunctionNode][] {
  const key = (decl.kind === 'FuncDecl' && decl.body) || decl;
  const known = literalsByBody(info);
  if (known.has(key)) return known.get(key)!;
  const literals: [Entity, FunctionNode][] = [];
  walk(key, (node) => {
    if (node.kind !== 'Assignment' && node.kind !== 'ValueSpec') return;
    const [targets, values] =
      node.kind === 'Assignment' ? [node.left, node.right] : [node.names, node.values];
    for (const [i, value] of values.map(unparen).entries()) {
      const holder = value.kind === 'FuncLit' && targets[i] && entityOf(info, targets[i]);
      if (holder) literals.push([holder, value]);
    }
  });
  known.set(key, literals);
  return literals;
}

type BodyOf = (entity: Entity) => FunctionNode | undefined;

function bodiesIn(info: Info, files: SourceFile[]): BodyOf {
  const decls = files.flatMap((file) => file.decls);
  const declared = new Map(
    decls.filter((decl) => decl.kind === 'FuncDecl').map((decl) => [info.defs.get(decl.name), decl]),
  );
  /** Finding these takes a walk of all the code, which few programs need. */
  let literals: Map<Entity, FunctionNode> | undefined;
  return (entity) =>
    entity.kind === 'func' || entity.kind === 'method'
      ? declared.get(entity)
      : (literals ??= new Map(decls.flatMap((decl) => literalsIn(info, decl)))).get(entity);
}

export function functionsOf({ info, packages, dependencies }: CheckedProgram): Functions {
  /** By the dependency that is searched beside the program's own packages. */
  const searches = new Map<Dependency | undefined, BodyOf>();
  const answers = new Map<Question<unknown>, Map<Entity, unknown>>();
  let depth = 0;
  const functions: Functions = {
    info,
    bodyOf(entity) {
      if (entity.place === null) return undefined;
      const dependency = dependencies?.find(({ pkg }) => pkg === entity.pkg);
      if (!searches.has(dependency)) {
        dependency?.checkBodies();
        const files = [...packages, dependency].flatMap((searched) => searched?.files ?? []);
        searches.set(dependency, bodiesIn(info, files));
      }
      return searches.get(dependency)!(entity);
    },
    once<Answer>(question: Question<Answer>, entity: Entity, circular: Answer) {
      const known = answers.get(question) ?? new Map<Entity, unknown>();
      answers.set(question, known);
      if (!known.has(entity) && depth < MAX_CALL_DEPTH) {
        known.set(entity, circular);
        depth++;
        try {
          known.set(entity, question(functions, entity));
        } finally {
          depth--;
        }
      }
      return known.has(entity) ? (known.get(entity) as Answer) : circular;
    },
  };
  return functions;
}
