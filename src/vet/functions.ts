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

function bodiesIn({ snippet, info }: CheckedProgram): Map<Entity | undefined, FunctionNode> {
  const bodies = new Map<Entity | undefined, FunctionNode>();
  for (const decl of snippet.files.flatMap(({ decls }) => decls)) {
    if (decl.kind === 'FuncDecl') bodies.set(info.defs.get(decl.name), decl);
    for (const [holder, literal] of literalsIn(info, decl)) bodies.set(holder, literal);
  }
  return bodies;
}

export function functionsOf(program: CheckedProgram): Functions {
  let bodies: Map<Entity | undefined, FunctionNode> | undefined;
  const answers = new Map<Question<unknown>, Map<Entity, unknown>>();
  let depth = 0;
  const functions: Functions = {
    info: program.info,
    bodyOf: (entity) => (entity.place === null ? undefined : (bodies ??= bodiesIn(program)).get(entity)),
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
