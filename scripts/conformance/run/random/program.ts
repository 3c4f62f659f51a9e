/** Random programs that aim at what the compiler optimizes: 64-bit integers, parts, copies, jumps and blocking. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seedOf } from '../../input';
import {
  ANY_EXPRESSIONS,
  COMPOSITES,
  COMPOUND_STATEMENTS,
  EXPRESSIONS,
  INTEGER_EXPRESSIONS,
  INTEGERS,
  PLACES,
  SIMPLE_STATEMENTS,
} from './templates';

const FUNCTIONS = 12;
const EXPRESSION_DEPTH = 3;
const BLOCK_DEPTH = 3;
const BORDERS = [0n, 1n, 4n, 7n, 8n, 16n, 26n, 27n, 30n, 31n, 31n, 32n, 32n, 52n, 53n, 53n, 54n, 62n, 63n];
const TYPES = [...new Set([...INTEGERS, ...COMPOSITES])];

interface Variable {
  name: string;
  type: string;
}

interface Scope {
  variables: Variable[];
  /** Statements that leave it. */
  exits: string[];
  blockDepth: number;
  expressionDepth: number;
}

/** The text, cut at each separator that is in no hole. */
function splitOutsideHoles(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const char of text) {
    if (char === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += char;
    depth += Number(char === '‹') - Number(char === '›');
  }
  return parts;
}

class Writer {
  private choices = 0;
  private names = 0;
  private readonly seed: string;

  constructor(seed: string) {
    this.seed = seed;
  }

  private pick<T>(options: T[]): T {
    return options[seedOf(`${this.seed} ${this.choices++}`) % options.length];
  }

  private oneIn(count: number): boolean {
    return this.pick(Array.from({ length: count }, (_, i) => i === 0));
  }

  private constant(type: string): string {
    const value = this.pick([1n, 1n, -1n]) * 2n ** this.pick(BORDERS) + this.pick([-1n, 0n, 1n, 12345n]);
    const bits = Number(/\d+/.exec(type)?.[0] ?? 64);
    return `${type}(${type.startsWith('u') ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value)})`;
  }

  /** Inner variables are preferred, since less has been done to them. */
  private variable(type: string, { variables }: Scope): string {
    const candidates = variables.filter((variable) => variable.type === type);
    return this.pick([this.pick(candidates), candidates.at(-1)!]).name;
  }

  private place(type: string, scope: Scope): string {
    const template = this.pick([`‹=${type}›`, this.pick(PLACES[type] ?? [`‹=${type}›`])]);
    return this.fill(template, { ...scope, expressionDepth: 0 });
  }

  private expression(type: string, scope: Scope): string {
    const expressionDepth = scope.expressionDepth - this.pick([1, 1, 2, 3]);
    if (expressionDepth < 0)
      return type === 'bool' ? this.fill('(‹&int› > 0)', scope) : this.place(type, scope);
    const own = EXPRESSIONS[type] ?? INTEGER_EXPRESSIONS;
    const template = this.pick(this.oneIn(9) ? ANY_EXPRESSIONS : own);
    return this.instantiate(template, type, { ...scope, expressionDepth });
  }

  private statement(scope: Scope): string {
    const exits = scope.exits.map((exit) => `if ‹bool› { ${exit} }`);
    const compound = scope.blockDepth > 0 ? COMPOUND_STATEMENTS : SIMPLE_STATEMENTS;
    const template = this.pick(this.oneIn(12) ? exits : this.pick([SIMPLE_STATEMENTS, compound]));
    return this.instantiate(template, this.pick(this.pick([INTEGERS, COMPOSITES])), scope);
  }

  private block([kind, ...words]: string[], outer: Scope): string {
    const label = kind === 'loop' ? words.shift()! : null;
    const declared = words.map((word) => word.split(':')).map(([name, type]) => ({ name, type }));
    const loopExits = label === null ? [] : [`break ${label}`, `continue ${label}`];
    const scope = {
      variables: [...outer.variables, ...declared],
      exits: kind === 'func' ? ['return'] : [...outer.exits, ...loopExits],
      blockDepth: outer.blockDepth - 1,
      expressionDepth: EXPRESSION_DEPTH,
    };
    const statements = Array.from({ length: this.pick([1, 2, 3, 4]) }, () => this.statement(scope));
    if (declared.length > 0) statements.push(`show(${declared.map(({ name }) => name).join(', ')})`);
    // Go refuses a label that nothing uses.
    if (label !== null) statements.push(`continue ${label}`);
    return `\n${statements.join('\n')}`;
  }

  private hole(hole: string, scope: Scope): string {
    const alternatives = splitOutsideHoles(hole, '¦');
    if (alternatives.length > 1) return this.fill(this.pick(alternatives), scope);
    if (/^(block|loop|func)\b/.test(hole)) return this.block(hole.split(' '), scope);
    if (hole[0] === '#') return this.constant(hole.slice(1));
    if (hole[0] === '=') return this.variable(hole.slice(1), scope);
    return hole[0] === '&' ? this.place(hole.slice(1), scope) : this.expression(hole, scope);
  }

  private fill(template: string, scope: Scope): string {
    const start = template.indexOf('‹');
    if (start < 0) return template;
    const [hole] = splitOutsideHoles(template.slice(start + 1), '›');
    const rest = template.slice(start + hole.length + 2);
    return template.slice(0, start) + this.hole(hole, scope) + this.fill(rest, scope);
  }

  private instantiate(template: string, type: string, scope: Scope): string {
    const meanings: Record<string, string> = {
      T: type,
      N: this.pick(INTEGERS),
      M: this.pick(INTEGERS),
      1: `v${this.names++}`,
      2: `v${this.names++}`,
    };
    return this.fill(
      template.replace(/\$(\w)/g, (_, key: string) => meanings[key]),
      scope,
    );
  }

  private initialValue(type: string): string {
    const p = (): string => `P{${['int64', 'uint64', 'uint8'].map((t) => this.constant(t)).join(', ')}}`;
    const list = `{${p()}, ${p()}, ${p()}}`;
    const values: Record<string, string> = {
      P: p(),
      A: `A${list}`,
      Q: `Q{P: ${p()}, a: A${list}, r: &${p()}, s: []P${list}}`,
      '*P': `&${p()}`,
      '[]P': `[]P${list}`,
      'map[int]P': `map[int]P{1: ${p()}}`,
      I: `I(${p()})`,
      Stack: 'newStack()',
    };
    return values[type] ?? this.constant(type);
  }

  /** Each variable is a global, a parameter or a local. Gives the declarations, and a call. */
  testFunction(name: string): [string, string] {
    const variables = [...TYPES, ...TYPES].map((type) => {
      const home = this.pick(['global', 'param', 'local', 'local']);
      return { name: `v${this.names++}`, type, home, value: this.initialValue(type) };
    });
    const at = (home: string): typeof variables => variables.filter((variable) => variable.home === home);
    const declarations = (home: string): string =>
      at(home)
        .map((variable) => `var ${variable.name} = ${variable.value}\n`)
        .join('');
    const params = at('param').map((param) => `${param.name} ${param.type}`);
    const result = this.pick(COMPOSITES);
    const showAll = `show(${variables.map((variable) => variable.name).join(', ')})`;
    const exit = `${showAll}; return ‹${result}›`;
    // An early return is rare, or most statements would never run.
    const scope = {
      variables,
      exits: [`if ‹uint8›%4 == 1 { ${exit} }`],
      blockDepth: BLOCK_DEPTH,
      expressionDepth: EXPRESSION_DEPTH,
    };
    const body = this.fill(`‹block›‹block›‹block›\n${exit}`, scope);
    return [
      `${declarations('global')}\nfunc ${name}(${params.join(', ')}) ${result} {\n${declarations('local')}${body}\n}\n`,
      `fmt.Println("${name}"); show(${name}(${at('param')
        .map(({ value }) => value)
        .join(', ')}))`,
    ];
  }
}

export function randomProgram(seed: string): string {
  const writer = new Writer(seed);
  const tests = Array.from({ length: FUNCTIONS }, (_, i) => writer.testFunction(`f${i}`));
  const prelude = readFileSync(join(import.meta.dirname, 'prelude.go'), 'utf8');
  const main = `func main() {\n${tests.map(([, call]) => call).join('\n')}\n}\n`;
  return [prelude, ...tests.map(([declarations]) => declarations), main].join('\n');
}
