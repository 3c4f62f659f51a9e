/** The fix for `self` in a concrete method, where the receiver is what was meant. */
import type { CheckedProgram } from '../../checker/result';
import type { Ident } from '../../syntax/tree/ast';
import type { Fix } from '../../syntax/parsed';
import { exprText } from '../../syntax/tree/print';
import { wantsType } from '../editing/completion-context';
import { replacement } from '../editing/edits';
import { nodesAt } from '../locate';

/** The receiver's type for `Clone() self`, and its name for `self.count`. */
export function writeReceiver(program: CheckedProgram, name: Ident): Fix[] {
  const nodes = nodesAt(program, name.from);
  const receiver = nodes.find((node) => node.kind === 'FuncDecl')?.receiver?.[0];
  if (!receiver || nodes.includes(receiver)) return [];
  const [, parent] = nodes;
  const isType = parent.kind !== 'Selector' && wantsType(nodes);
  // `self{}` and `*self` ask for the receiver's base type, whether or not the receiver is a pointer.
  const wantsBase = parent.kind === 'CompositeLit' || parent.kind === 'Star';
  const type = wantsBase && receiver.type.kind === 'Star' ? receiver.type.operand : receiver.type;
  const text = isType ? exprText(type) : receiver.names[0]?.name;
  if (text === undefined || text === '_') return [];
  return [{ title: `Write ${text}`, edits: [replacement(name, text)] }];
}
