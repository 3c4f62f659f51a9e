/** The target of a fuzz test, and the seeds that must match it. */
import type { Call, Expr, FuncDecl } from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import { identical } from '../../types/identity';
import { underlying } from '../../types/resolve';
import type { Type } from '../../types/type';
import { calledBy, fullTypeText, typeKey } from '../names';
import type { Pass } from '../rule';

const FUZZABLE =
  'string, bool, float32, float64, int, int8, int16, int32, int64, uint, uint8, uint16, uint32, uint64, []byte';

function isFuzzable(type: Type): boolean {
  const name = type.kind === 'slice' && typeKey(type.element) === 'uint8' ? '[]byte' : typeKey(type);
  return FUZZABLE.split(', ').includes(name);
}

function callsIn(root: Expr | FuncDecl): Call[] {
  const calls: Call[] = [];
  walk(root, (node) => void (node.kind === 'Call' && calls.push(node)));
  return calls;
}

/** The types to be fuzzed, or null if the target is faulty. */
function checkTarget(pass: Pass, target: Expr): Type[] | null {
  const signature = underlying(pass.typeAt(target));
  const refuse = (at: Expr, message: string): null => (pass.warn(at, message), null);
  if (signature.kind !== 'signature') return refuse(target, 'argument to Fuzz must be a function');
  if (signature.results.length > 0) pass.warn(target, 'fuzz target must not return any value');
  if (signature.params.length === 0) return refuse(target, 'fuzz target must have 1 or more argument');

  const groups = target.kind === 'FuncLit' ? target.type.params : [];
  const places = groups.flatMap(({ names, type }) => Array<Expr>(names.length || 1).fill(type));
  const checked = signature.params.map(({ type }, i) => {
    if (i === 0 ? typeKey(type) === '*testing.T' : isFuzzable(type)) return type;
    const fault =
      i === 0
        ? 'the first parameter of a fuzz target must be *testing.T'
        : `fuzzing arguments can only have the following types: ${FUZZABLE}`;
    return refuse(places[i] ?? target, fault);
  });
  for (const call of callsIn(target)) {
    const { callee } = call;
    const isOnF = callee.kind === 'Selector' && typeKey(pass.typeAt(callee.base)) === '*testing.F';
    if (isOnF && !/^(Name|Failed)$/.test(callee.name.name))
      pass.warn(call, 'fuzz target must not call any *F methods');
  }
  return checked.includes(null) ? null : (checked.slice(1) as Type[]);
}

function checkSeed(pass: Pass, call: Call, wanted: Type[]): void {
  const given = call.args.map(pass.typeAt);
  const say = (what: string, have: unknown, want: unknown): string =>
    `${what} in call to (*testing.F).Add: ${have}, fuzz target expects ${want}`;
  if (given.length !== wanted.length)
    return pass.warn(call, say('wrong number of values', given.length, wanted.length));
  const [first, second] = [...given.keys()].filter((i) => !identical(given[i], wanted[i]));
  const list = (types: Type[]): string => `[${types.map(fullTypeText).join(' ')}]`;
  if (second !== undefined) pass.warn(call, say('mismatched types', list(given), list(wanted)));
  else if (first !== undefined)
    pass.warn(
      call.args[first],
      say('mismatched type', fullTypeText(given[first]), fullTypeText(wanted[first])),
    );
}

export function checkFuzzing(pass: Pass, decl: FuncDecl): void {
  const calls = callsIn(decl);
  const named = (name: string): Call[] =>
    calls.filter((call) => calledBy(pass.info, call) === `testing.F.${name}`);
  const [wanted] = named('Fuzz').flatMap(({ args }) => args.map((target) => checkTarget(pass, target)));
  if (wanted) for (const seed of named('Add')) checkSeed(pass, seed, wanted);
}
