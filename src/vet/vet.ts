/** Runs the rules. A declaration keeps its warnings until it is edited, or something that it asked about is. */
import type { CheckedProgram } from '../checker/result';
import { indexLines, lineAt, type LineIndex } from '../syntax/lines';
import type { Decl, SourceFile, Span } from '../syntax/tree/ast';
import { walk } from '../syntax/tree/walk';
import { basic } from '../types/basic';
import { BudgetExceeded, isStackOverflow, withinBudget } from '../types/budget';
import type { Entity, Package } from '../types/entity';
import { rulesFor } from './dispatch';
import { functionsOf } from './functions';
import { memoryOf } from './remembering';
import type { Functions, Message, Pass, Question, Rule } from './rule';

export interface Warning extends Span {
  rule: Rule;
  message: string;
}

interface Findings {
  /** Counted from the start of the declaration, which moves. */
  warnings: (Span & { rule: Rule; message: Message })[];
  asked: { question: Question<unknown>; entity: Entity; answer: unknown }[];
}

/** An edit inside a function replaces its body and keeps all other nodes; any other edit replaces them all. */
const kept = memoryOf<Findings>();

function examine(
  text: string,
  functions: Functions,
  { pkg, file, decl }: { pkg: Package; file: SourceFile; decl: Decl },
): Findings {
  const findings: Findings = { warnings: [], asked: [] };
  const { info } = functions;
  const start = decl.from;
  let rule: Rule;
  const pass: Pass = {
    pkg,
    file,
    decl,
    info,
    typeAt: (expr) => info.operands.get(expr)?.type ?? basic.invalid,
    sourceOf: ({ from, to }) => text.slice(from, to),
    ask(question, entity) {
      const answer = question(functions, entity);
      if (entity.place !== null) findings.asked.push({ question, entity, answer });
      return answer;
    },
    warn: ({ from, to }, message) =>
      findings.warnings.push({ from: from - start, to: to - start, rule, message }),
  };
  try {
    walk(decl, (node) => {
      for (let rules = rulesFor(info, node); rules !== null; rules = rules.next) {
        rule = rules.rule;
        rule.on[node.kind]!(pass, node as never);
      }
    });
  } catch (error) {
    // Chains thousands of calls or branches long overflow the stack, and generic types may expand
    // without end. Such a declaration goes without further warnings.
    if (!isStackOverflow(error) && !(error instanceof BudgetExceeded)) throw error;
  }
  return findings;
}

/** In the order of the text. A declaration with an error in it gets none: they might only be its echoes. */
export function vet(program: CheckedProgram): Warning[] {
  return withinBudget(() => warningsIn(program));
}

function warningsIn(program: CheckedProgram): Warning[] {
  const { info, snippet } = program;
  const known = kept(info);
  const functions = functionsOf(program);
  const errors = program.diagnostics.filter(({ severity }) => severity === 'error');
  let lines: LineIndex | undefined;
  const lineOf = ({ from }: Span): number => lineAt((lines ??= indexLines(snippet.text)), from);

  const warnings: Warning[] = [];
  for (const { pkg, files } of program.packages) {
    for (const file of files) {
      for (const decl of file.decls) {
        if (errors.some(({ from }) => decl.from <= from && from <= decl.to)) continue;
        const key = (decl.kind === 'FuncDecl' && decl.body) || decl;
        let findings = known.get(key);
        if (
          !findings?.asked.every(({ question, entity, answer }) => question(functions, entity) === answer)
        ) {
          known.set(key, (findings = examine(snippet.text, functions, { pkg, file, decl })));
        }
        for (const { from, to, rule, message } of findings!.warnings) {
          const said = typeof message === 'string' ? message : message(lineOf);
          warnings.push({ from: decl.from + from, to: decl.from + to, rule, message: said });
        }
      }
    }
  }
  // The go command does not hold Go's own library, which has the garbage collector in it, to this rule.
  const given =
    snippet.modulePath === 'std' ? warnings.filter(({ rule }) => rule.name !== 'unsafeptr') : warnings;
  return given.sort((a, b) => a.from - b.from);
}
