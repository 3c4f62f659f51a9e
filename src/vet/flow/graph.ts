/** The paths through one function's body. */
import type { Info } from '../../checker/result';
import type { Block, Call, Node, Stmt } from '../../syntax/tree/ast';
import type { Entity } from '../../types/entity';
import { entityOf, keyOf } from '../names';
import type { Functions } from '../rule';

export interface Step {
  /** What is evaluated here: a simple statement, or an expression in the header of a compound one. */
  node: Node | null;
  next: Step[];
  /** A return statement, or the closing brace. */
  isExit: boolean;
}

interface Targets {
  break: Step | null;
  continue: Step | null;
  fallthrough: Step | null;
}

const LIBRARY_ENDINGS =
  /^(panic|os\.Exit|syscall\.Exit|runtime\.Goexit|log\.(Logger\.)?(Fatal|Panic)(f|ln)?|testing\.common\.(Fatalf?|FailNow|Skip(f|Now)?))$/;

/** The first step, and the step of each node. `ends` says that a call does not come back. */
export function graphOf(
  body: Block,
  ends: (call: Call) => boolean,
): { entry: Step; steps: Map<Node | null, Step> } {
  const steps = new Map<Node | null, Step>();
  const labels = new Map<string, Targets & { goto: Step }>();

  function step(node: Node | null, ...next: Step[]): Step {
    const made = { node, next, isExit: node === body || node?.kind === 'ReturnStmt' };
    steps.set(node, made);
    return made;
  }

  function labelled(name: string): Targets & { goto: Step } {
    if (!labels.has(name))
      labels.set(name, { goto: step(null), break: null, continue: null, fallthrough: null });
    return labels.get(name)!;
  }

  function list(statements: Stmt[], after: Step, targets: Targets): Step {
    return statements.reduceRight((next, statement) => enter(statement, next, targets, null), after);
  }

  function enter(statement: Stmt, after: Step, outer: Targets, label: Targets | null): Step {
    const inside = (more: Partial<Targets>): Targets => ({
      ...outer,
      ...Object.assign(label ?? {}, { break: after }, more),
    });
    switch (statement.kind) {
      case 'Block':
        return list(statement.statements, after, outer);
      case 'LabeledStmt': {
        const own = labelled(statement.label.name);
        own.goto.next.push(enter(statement.statement, after, outer, own));
        return own.goto;
      }
      case 'ReturnStmt':
        return step(statement);
      case 'ExprStmt':
        return statement.expr.kind === 'Call' && ends(statement.expr)
          ? step(statement)
          : step(statement, after);
      case 'BranchStmt': {
        const { keyword, label: name } = statement;
        return (name ? labelled(name.name)[keyword] : keyword === 'goto' ? null : outer[keyword]) ?? after;
      }
      case 'IfStmt': {
        const otherwise = statement.otherwise ? enter(statement.otherwise, after, outer, null) : after;
        return step(
          statement.init,
          step(statement.condition, list(statement.body.statements, after, outer), otherwise),
        );
      }
      case 'ForStmt':
      case 'RangeStmt': {
        const isRange = statement.kind === 'RangeStmt';
        const head = step(isRange ? null : statement.condition);
        const again = isRange ? head : step(statement.post, head);
        head.next.push(list(statement.body.statements, again, inside({ continue: again })));
        if (isRange || statement.condition) head.next.push(after);
        return step(isRange ? statement.subject : statement.init, head);
      }
      case 'SelectStmt':
        return step(
          null,
          ...statement.clauses.map((clause) =>
            step(clause.communication, list(clause.statements, after, inside({}))),
          ),
        );
      case 'SwitchStmt':
      case 'TypeSwitchStmt': {
        const bodies: Step[] = [];
        for (const { statements } of statement.clauses.toReversed()) {
          bodies.unshift(list(statements, after, inside({ fallthrough: bodies[0] ?? null })));
        }
        const fallback = bodies[statement.clauses.findIndex(({ cases }) => cases === null)] ?? after;
        const tests = statement.clauses.reduceRight(
          (rest, { cases }, i) =>
            (cases ?? []).reduceRight((next, test) => step(test, bodies[i], next), rest),
          fallback,
        );
        return step(
          statement.init,
          step(statement.kind === 'SwitchStmt' ? statement.tag : statement.subject, tests),
        );
      }
      default:
        return step(statement, after);
    }
  }

  return {
    entry: list(body.statements, step(body), { break: null, continue: null, fallthrough: null }),
    steps,
  };
}

/** The first exit that some path reaches without passing a step that `stops` it. */
export function exitFrom(starts: Step[], stops: (step: Step) => boolean): Step | null {
  const seen = new Set<Step>();
  const pending = starts.toReversed();
  for (let step = pending.pop(); step; step = pending.pop()) {
    if (seen.has(step) || stops(step)) continue;
    if (step.isExit) return step;
    seen.add(step);
    pending.push(...step.next.toReversed());
  }
  return null;
}

export function callsTo(info: Info, test: (callee: Entity) => boolean): (call: Call) => boolean {
  return (call) => {
    const callee = entityOf(info, call.callee);
    return callee !== undefined && test(callee);
  };
}

function hasNoExit(functions: Functions, entity: Entity): boolean {
  const decl = functions.bodyOf(entity);
  if (decl?.kind !== 'FuncDecl' || decl.body === null) return false;
  const { entry } = graphOf(
    decl.body,
    callsTo(functions.info, (callee) => neverReturns(functions, callee)),
  );
  return exitFrom([entry], () => false) === null;
}

export function neverReturns(functions: Functions, entity: Entity): boolean {
  return LIBRARY_ENDINGS.test(keyOf(entity)) || functions.once(hasNoExit, entity, false);
}
