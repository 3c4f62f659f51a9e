/** Which functions may block, recurse or be deferred. Only those pay for it. */
import { isUnit, type CallNode, type Unit } from '../functions/unit';

interface Visit {
  node: CallNode;
  order: number;
  /** The earliest unfinished node that it is known to reach. */
  lowest: number;
  callees: Iterator<CallNode>;
  finished: boolean;
}

/** Tarjan's strongly connected components, callees first, without recursion. */
function components(roots: CallNode[]): CallNode[][] {
  const visits = new Map<CallNode, Visit>();
  const unfinished: Visit[] = [];
  const path: Visit[] = [];
  const result: CallNode[][] = [];

  function enter(node: CallNode): void {
    const visit = {
      node,
      order: visits.size,
      lowest: visits.size,
      callees: node.callees.values(),
      finished: false,
    };
    visits.set(node, visit);
    unfinished.push(visit);
    path.push(visit);
  }

  function leave(visit: Visit): void {
    path.pop();
    const caller = path.at(-1);
    if (caller !== undefined) caller.lowest = Math.min(caller.lowest, visit.lowest);
    if (visit.lowest !== visit.order) return;
    const members = unfinished.splice(unfinished.lastIndexOf(visit));
    for (const member of members) member.finished = true;
    result.push(members.map(({ node }) => node));
  }

  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit !== undefined; visit = path.at(-1)) {
      const step = visit.callees.next();
      const known = step.done ? undefined : visits.get(step.value);
      if (step.done) leave(visit);
      else if (known === undefined) enter(step.value);
      else if (!known.finished) visit.lowest = Math.min(visit.lowest, known.order);
    }
  }
  return result;
}

function markDeferred(deferrals: CallNode[]): void {
  const reached = new Set(deferrals);
  for (const node of reached) {
    if (isUnit(node) && !node.isWrapper) node.deferred = true;
    else for (const callee of node.callees) reached.add(callee);
  }
}

/**
 * `deferrals` has a node for each function with `defer`, whose callees are what it defers. A goroutine
 * that is alone waits where it stands, so then nothing blocks.
 */
export function analyzeCalls(units: Unit[], deferrals: CallNode[], isConcurrent: boolean): void {
  const blocks = (node: CallNode): boolean =>
    (isConcurrent && isUnit(node) && node.waits) || [...node.callees].some((callee) => callee.blocks);
  components(units).forEach((members, index) => {
    const anyBlocks = members.some(blocks);
    const isCycle = members.length > 1 || members[0].callees.has(members[0]);
    for (const member of members) {
      member.blocks = anyBlocks;
      member.cycle = isCycle ? index : null;
    }
  });
  markDeferred(deferrals);
}
