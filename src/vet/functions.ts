/** Finds the body behind a name, for rules that follow a call into another function. */
import type { CheckedProgram, Info } from '../checker/result';
import type { Decl, Node } from '../syntax/tree/ast';
import { unparen, walk } from '../syntax/tree/walk';
import type { Entity } from '../types/entity';
import { entityOf } from './names';
import type { FunctionNode, Functions, Question } from './rule';

/** How far one question may lead from function to function, so that a long chain cannot overflow the stack. */
const MAX_CALL_DEPTH = 50;

const literalsByBody = new WeakMap<Node, [Entity, FunctionNode][]>();

function literalsIn(info: Info, decl: Decl): [Entity, FunctionNode][] {
  const key = (decl.kind === 'FuncDecl' && decl.body) || decl;
  if (literalsByBody.has(key)) return literalsByBody.get(key)!;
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
  literalsByBody.set(key, literals);
  return literals;
}

type Bodies = Map<Entity | undefined, FunctionNode>;

function declaredBodies(info: Info, decls: Decl[]): Bodies {
  return new Map(
    decls.filter((decl) => decl.kind === 'FuncDecl').map((decl) => [info.defs.get(decl.name), decl]),
  );
}

export function functionsOf(program: CheckedProgram): Functions {
  const { info, snippet } = program;
  const decls = snippet.files.flatMap((file) => file.decls);
  let declared: Bodies | undefined;
  /** Finding these takes a walk of the whole program, which few need. */
  let literals: Bodies | undefined;
  const answers = new Map<Question<unknown>, Map<Entity, unknown>>();
  let depth = 0;
  const functions: Functions = {
    info,
    bodyOf(entity) {
      if (entity.place === null) return undefined;
      if (entity.kind === 'func' || entity.kind === 'method')
        return (declared ??= declaredBodies(info, decls)).get(entity);
      return (literals ??= new Map(decls.flatMap((decl) => literalsIn(info, decl)))).get(entity);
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
