/** Which rules look at a node. This is asked of every node, so the answers are worked out once. */
import type { Info } from '../checker/result';
import type { Node } from '../syntax/tree/ast';
import type { Entity } from '../types/entity';
import { entityOf, keyOf } from './names';
import type { Rule } from './rule';
import { RULES } from './rules';

/** A linked list, which code that is not yet optimized follows much faster than an array's iterator. */
export interface RuleList {
  rule: Rule;
  next: RuleList | null;
}

function listFor(kind: Node['kind'], callee: string): RuleList | null {
  return RULES.reduceRight<RuleList | null>((next, rule) => {
    const looks = kind in rule.on && (kind !== 'Call' || (rule.callees?.test(callee) ?? true));
    return looks ? { rule, next } : next;
  }, null);
}

const kinds = new Set(RULES.flatMap(({ on }) => Object.keys(on) as Node['kind'][]));
const byKind = new Map([...kinds].map((kind) => [kind, listFor(kind, '')]));
const byCallee = new WeakMap<Entity, RuleList | null>();

export function rulesFor(info: Info, node: Node): RuleList | null {
  const { kind } = node;
  const callee = kind === 'Call' ? entityOf(info, node.callee) : undefined;
  if (callee === undefined) return byKind.get(kind) ?? null;
  if (!byCallee.has(callee)) byCallee.set(callee, listFor('Call', keyOf(callee)));
  return byCallee.get(callee)!;
}
