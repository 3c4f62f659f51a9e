import type { Info } from '../../checker/result';
import type { Call, Node } from '../../syntax/tree/ast';
import { unparen, walk } from '../../syntax/tree/walk';
import type { Entity } from '../../types/entity';
import { calledBy, entityOf, typeKey } from '../names';
import type { Functions, Pass, Rule } from '../rule';

/** `(*testing.T).Fatal`, if the call ends a test. */
function endingOf(info: Info, call: Call): string | null {
  const method = /^testing\.common\.(Fatalf?|FailNow|Skip(f|Now)?)$/.exec(calledBy(info, call))?.[1];
  const selector = unparen(call.callee);
  const receiver = method && selector.kind === 'Selector' && info.selections.get(selector)?.receiver;
  return receiver && /^\*testing\.[TB]$/.test(typeKey(receiver)) ? `(${typeKey(receiver)}).${method}` : null;
}

/** Subtests and further goroutines are not this goroutine. */
function endingsIn(info: Info, root: Node): [Call, string][] {
  const endings: [Call, string][] = [];
  walk(root, (node) => {
    const ending = node.kind === 'Call' && endingOf(info, node);
    if (ending) endings.push([node, ending]);
    return (
      node.kind !== 'GoStmt' && !(node.kind === 'Call' && /^testing\.[TB]\.Run$/.test(calledBy(info, node)))
    );
  });
  return endings;
}

function firstEnding(functions: Functions, entity: Entity): string | undefined {
  const body = functions.bodyOf(entity)?.body;
  return body ? endingsIn(functions.info, body)[0]?.[1] : undefined;
}

function isInTest(pass: Pass): boolean {
  const params = pass.decl.kind === 'FuncDecl' ? pass.decl.type.params : [];
  return params.some(({ type }) => /^\*testing\.[TB]$/.test(typeKey(pass.typeAt(type))));
}

export const testinggoroutine: Rule = {
  name: 'testinggoroutine',
  reason: 'It ends the goroutine that calls it, and the test goes on.',
  on: {
    GoStmt(pass, statement) {
      if (!isInTest(pass)) return;
      const { call } = statement;
      for (const [ending, name] of endingsIn(pass.info, call)) {
        pass.warn(ending === call ? statement : ending, `call to ${name} from a non-test goroutine`);
      }
      const helper = entityOf(pass.info, call.callee);
      const name = helper?.pkg === pass.pkg && pass.ask(firstEnding, helper);
      if (name)
        pass.warn(statement, `call to ${name} from a non-test goroutine (${helper.name} calls ${name})`);
    },
  },
};
