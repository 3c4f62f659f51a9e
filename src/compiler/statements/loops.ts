/** `for` statements without `range`, and the frame that all loops share. */
import type * as ast from '../../syntax/tree/ast';
import type { Entity } from '../../types/entity';
import type { Body } from '../functions/body';
import { expression } from '../expressions/expressions';
import { withBreakable } from './jumps';
import { initStatement, statement, statements } from './statements';
import { owned } from '../functions/value';
import { readVariable } from '../functions/variables';
import { fileAt } from '../linking/code-package';
import { mayWait } from '../blocking/waiting-loops';

export interface Loop {
  /** Between the parentheses of JavaScript's `for`. */
  head: string;
  /** At the start of each iteration; it may emit a plain `break`. */
  before(): void;
  after?(): void;
}

export function emitLoop(
  body: Body,
  block: ast.Block,
  labels: Entity[],
  { head, before, after }: Loop,
): void {
  const [loop, iteration] = [body.build.newName('L'), body.build.newName('C')];
  body.block(`${loop}:for(${head})`, () => {
    body.step(before);
    withBreakable(body, { labels, breakCode: `break ${loop};`, continueCode: `break ${iteration};` }, () =>
      body.block(`${iteration}:`, () => statements(body, block.statements)),
    );
    after?.();
  });
}

/** Before Go 1.22, all iterations of a loop share the variables that it declares. */
export function sharesVariables(body: Body, loop: ast.Stmt): boolean {
  return fileAt(body.source.home, loop.from).languageVersion < 22;
}

/** The variables of the loop that something could still see after their iteration. */
function outlivingVariables(body: Body, init: ast.Stmt | null): Entity[] {
  const { captured, addressed } = body.source.facts;
  if (init?.kind !== 'Assignment') return [];
  const declared = init.left.flatMap((expr) => (expr.kind === 'Ident' && body.info.defs.get(expr)) || []);
  return declared
    .filter((variable) => captured.has(variable) || addressed.has(variable))
    .filter((variable) => body.source.bindings.get(variable)?.kind !== 'constant');
}

/** Moves the variables into JavaScript's loop head, which makes them anew for each iteration. */
function perIteration(body: Body, variables: Entity[]): { declarations: string[]; copies: string } {
  const { bindings } = body.source;
  let copies = '';
  const declarations: string[] = [];
  const renamed = (outer: string): string => {
    const name = body.build.newName('v');
    declarations.push(`${name}=${outer}`);
    return name;
  };
  for (const variable of variables) {
    const outer = bindings.get(variable)!;
    if (outer.kind === 'constant') throw new Error('a constant was taken to change');
    const binding =
      outer.kind === 'parts'
        ? { ...outer, parts: outer.parts.map(renamed) }
        : { ...outer, name: renamed(outer.name) };
    bindings.set(variable, binding);
    if (binding.kind === 'cell') copies += `${binding.name}={v:${binding.name}.v};`;
    if (binding.kind === 'owner')
      copies += `${binding.name}=${owned(body, readVariable(body, binding)).code};`;
  }
  return { declarations, copies };
}

export function forStatement(body: Body, loop: ast.ForStmt, labels: Entity[]): void {
  const { init, condition, post, body: block } = loop;
  if (init !== null) initStatement(body, init);
  const test = (): void => {
    if (body.unit.source !== null && mayWait(loop, body.info)) body.emitPoll();
    if (condition === null) return;
    body.at = condition.from;
    body.emit(`if(!${expression(body, condition).code})break;`);
  };
  const advance = (): void => void (post && statement(body, post));
  const variables = sharesVariables(body, loop) ? [] : outlivingVariables(body, init);
  if (variables.length === 0)
    return emitLoop(body, block, labels, { head: ';;', before: test, after: advance });
  // The post statement belongs to the next iteration's variables.
  const { declarations, copies } = perIteration(body, variables);
  const again = body.hold('false');
  const before = (): void => {
    body.block(`if(${again})`, () => {
      body.emit(copies);
      advance();
    });
    test();
  };
  emitLoop(body, block, labels, { head: `let ${declarations.join()};;${again}=true`, before });
}
