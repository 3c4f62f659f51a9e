/** From a valid program that says `self` to the edits that make it Go. docs/translating.md has the rules. */
import type { CheckedProgram } from '../../checker/result';
import type { Node } from '../../syntax/tree/ast';
import { GO_VERSION } from '../../syntax/version';
import type { Method } from '../../types/entity';
import type { Draft } from '../draft';
import { makePlan } from './analysis/plan';
import { findDifferences } from './differences';
import { guaranteesLost } from './guarantees';
import { writeAssertion, writeTypeSwitch } from './writing/assertions';
import { writeConstraints } from './writing/constraints';
import {
  forward,
  type Forwarded,
  refuseChangedPromotions,
  writeForwardingMethods,
} from './writing/embedding';
import { addPackageClauses, mendImports, withoutMarks } from './writing/imports';
import { writeTypeArguments } from './writing/inference';
import { writeValueInterfaces } from './writing/interfaces';
import { writeBridges, writeTwins } from './writing/methods';
import { createOutput, orRefuse, type Output } from './writing/output';
import { writeSelection } from './writing/selections';

function writeUse(out: Output, forwarded: Forwarded, node: Node): void {
  if (node.kind === 'TypeAssertion') writeAssertion(out, node);
  if (node.kind === 'TypeSwitchStmt') writeTypeSwitch(out, node);
  if (node.kind === 'Ident') writeTypeArguments(out, node);
  if (node.kind !== 'Selector') return;
  const selection = out.source.info.selections.get(node);
  if (selection !== undefined && !writeSelection(out, node, selection))
    forward(out, forwarded, selection.receiver, selection.member as Method, node);
}

function mendGoLine({ source, editor, usesGenerics }: Output): void {
  const goMod = source.program.snippet.dataFiles.find(({ path }) => path === 'go.mod');
  if (goMod === undefined) return;
  const text = source.text.slice(goMod.from, goMod.to);
  const line = /(?<=^[ \t]*go[ \t]+)1\.(\d+)[\w.]*/m.exec(text);
  if (line === null) {
    const sentence = 'Without a `go` line, the `go` command would build this as Go 1.16.';
    editor.insert(goMod.to, `${text.endsWith('\n') ? '' : '\n'}\ngo 1.${GO_VERSION}\n`, { sentence });
  } else if (usesGenerics && Number(line[1]) < 18) {
    const from = goMod.from + line.index;
    const sentence = 'The translation uses generics, which Go 1.18 added without changing anything else.';
    editor.replace({ from, to: from + line[0].length }, '1.18', { sentence });
  }
}

export function toGo(program: CheckedProgram): Draft {
  if (![...program.info.uses.values()].some(({ kind }) => kind === 'self'))
    return { edits: [], notes: [], guaranteesLost: [], dialect: 'go' };
  const plan = makePlan(program);
  const out = createOutput(plan);
  const forwarded: Forwarded = new Map();
  addPackageClauses(out);
  // Types first, since later steps copy their text.
  writeValueInterfaces(out);
  writeConstraints(out);
  writeBridges(out);
  for (const node of plan.source.nodes) orRefuse(out, node, () => writeUse(out, forwarded, node));
  writeForwardingMethods(out, forwarded);
  writeTwins(out);
  refuseChangedPromotions(out, forwarded);
  mendImports(out);
  mendGoLine(out);
  return {
    edits: out.editor.edits().map(withoutMarks),
    notes: [...out.notes, ...findDifferences(plan)],
    guaranteesLost: guaranteesLost(plan),
    dialect: 'go',
  };
}
