/** Which rules look at a node. This is asked of every node, so the answers are worked out once. */
import type { Info } from '../checker/result';
import type { Node } from '../syntax/tree/ast';
import type { Entity } from '../types/entity';
import { entityOf, keyOf } from './names';
import type { Pass, Rule } from './rule';
import { RULES } from './rules';

/** A linked list, which code that is not yet optimized follows much faster than an array's iterator. */
export interface Checks {
  rule: Rule;
  check(pass: Pass, node: Node): void;
  next: Checks | null;
}

function listFor(kind: Node['kind'], callee: string): Checks | null {
  return RULES.reduceRight<Checks | null>((next, rule) => {
    const check = rule.on[kind] as Checks['check'] | undefined;
    return check && (kind !== 'Call' || (rule.callees?.test(callee) ?? true)) ? { rule, check, next } : next;
  }, null);
}

const kinds = new Set(RULES.flatMap(({ on }) => Object.keys(on) as Node['kind'][]));
const byKind = new Map([...kinds].map((kind) => [kind, listFor(kind, '')]));
const byCallee = new WeakMap<Entity, Checks | null>();

export function checksFor(info: Info, node: Node): Checks | null {
  const { kind } = node;
  const callee = kind === 'Call' ? entityOf(info, node.callee) : undefined;
  if (callee === undefined) return byKind.get(kind) ?? null;
  if (!byCallee.has(callee)) byCallee.set(callee, listFor('Call', keyOf(callee)));
  return byCallee.get(callee)!;
}
