/** Seeded programs that use `self` in every way that a translation has to get right. */
import type { Dialect } from '../../dialects';
import type { StandardLibrary } from '../../stdlib/library';
import { checkText, errorsOf } from '../../translate/tools';
import { createDice, type Dice } from './dice';
import { CONSTRAINT_USES, VALUE_USES } from './uses';
import { makeWorld, type World } from './world';

export interface RandomProgram {
  text: string;
  dialect: Dialect;
  /** The kinds of use that it makes. */
  uses: string[];
}

/** Pointers print as addresses, so values are shown by their type and their tag. */
const UTIL = `type Cell[T any] struct{ V T }

func Is[T any](x any) bool {
_, ok := x.(T)
return ok
}

func Try(f func()) {
defer func() {
if r := recover(); r != nil {
_, isRuntime := r.(interface{ RuntimeError() })
fmt.Println("panic", isRuntime)
}
}()
f()
}

func Show(values ...any) {
for _, value := range values {
fmt.Printf("%T ", value)
switch v := value.(type) {
case interface{ Tag() string }:
Try(func() { fmt.Print(v.Tag(), " ") })
case bool, int, float64, string, error, fmt.Stringer:
fmt.Print(v, " ")
}
}
fmt.Println()
}`;

type Folder = 'main' | 'api' | 'impl' | 'util';

interface Placed {
  kind: string;
  id: number;
  folder: Folder;
  text: string;
}

interface Layout {
  /** The package that each part's declarations go in. */
  packages: Record<Folder, Folder>;
  goLine: string | null;
}

function makeLayout(dice: Dice, world: World): Layout {
  const goLine = dice.chance(0.15) ? dice.pick(['1.18', '1.20', '1.21', '1.23', '1.25']) : null;
  if (dice.chance(0.6))
    return { packages: { main: 'main', api: 'main', impl: 'main', util: 'main' }, goLine };
  const hasUnexported = world.methods.some(({ name }) => /^[a-z]/.test(name));
  const impl = hasUnexported ? 'api' : dice.pick<Folder>(['impl', 'impl', 'main']);
  return { packages: { main: 'main', api: 'api', impl, util: 'util' }, goLine };
}

function makeUse(dice: Dice, world: World, { packages }: Layout, id: number): Placed {
  const subject = dice.pick(world.interfaces);
  const table = subject.isForValues && dice.chance(0.8) ? VALUE_USES : CONSTRAINT_USES;
  const isGeneric = subject.type.includes('[');
  const kinds = Object.keys(table).filter((name) => isGeneric || !name.startsWith('inference'));
  const kind = dice.pick(
    isGeneric && dice.chance(0.4) ? kinds.filter((name) => name.startsWith('inference')) : kinds,
  );
  const fitting = world.values.filter(({ fits }) => fits);
  // The last are the rarer ones, such as those of another package.
  const { expr: value, type } = dice.chance(0.3) ? fitting.at(-1)! : dice.pick(fitting);
  const method = dice.pick(subject.methods);
  const { body, declarations = '' } = table[kind]({ dice, world, id, subject, method, value, type });
  const text = `${declarations}\n\nfunc Use${id}(values []any) {\n${body}\n}`;
  // In `api`, a use meets types that its package has never seen.
  const mayBeInApi = packages.impl === 'api' || !text.includes('impl.');
  const folder = mayBeInApi && (packages.impl === 'api' || dice.chance(0.6)) ? 'api' : 'main';
  return { kind, id, folder, text };
}

function fileText(name: Folder, parts: string[], { packages }: Layout): string {
  const code = parts
    .join('\n\n')
    .replace(/\b(main|api|impl|util)\.(?=\w)/g, (_, folder: Folder) =>
      packages[folder] === name ? '' : `${packages[folder]}.`,
    );
  const imports = ['fmt', 'time', 'play.ground/api', 'play.ground/impl', 'play.ground/util']
    .filter((path) => new RegExp(`\\b${path.split('/').at(-1)}\\.\\w`).test(code))
    .map((path) => `"${path}"`);
  const clause = imports.length === 1 ? `import ${imports[0]}` : `import (\n${imports.join('\n')}\n)`;
  return `package ${name}\n\n${imports.length === 0 ? '' : clause}\n\n${code}\n`;
}

function render(world: World, layout: Layout, uses: Placed[]): string {
  const isTested = uses.some(({ text }) => text.includes('range values'));
  const values = isTested ? [...world.values.map(({ expr }) => expr), 'nil', '"text"'] : [];
  const calls = uses.map(({ folder, id }) => `util.Try(func() { ${folder}.Use${id}(values) })`);
  const main = `func main() {\nvalues := []any{${values.join(', ')}}\nfmt.Println(len(values))\n${calls.join('\n')}\n}`;
  const parts: Record<Folder, string[]> = {
    api: [...world.api],
    impl: [...world.impl],
    util: [UTIL],
    main: [main],
  };
  for (const { folder, id, text } of uses)
    parts[folder].push(`// Use ${id} starts.\n${text}\n\n// Use ${id} ends.`);

  const folders = Object.keys(parts) as Folder[];
  const files = [...new Set(Object.values(layout.packages))].map((name) => {
    const own = folders
      .filter((folder) => layout.packages[folder] === name)
      .flatMap((folder) => parts[folder]);
    return (name === 'main' ? '' : `-- ${name}/${name}.go --\n`) + fileText(name, own, layout);
  });
  const goMod = layout.goLine === null ? '' : `-- go.mod --\nmodule play.ground\n\ngo ${layout.goLine}\n`;
  return files.join('') + goMod;
}

/** The checker says which of the drawn uses are valid, so the generator need not know the rules. */
export async function randomProgram(seed: number, library: StandardLibrary): Promise<RandomProgram> {
  const dice = createDice(seed);
  const dialect = dice.chance(0.25) ? 'extended' : 'proposal';
  const world = makeWorld(dice, dialect === 'extended');
  const layout = makeLayout(dice, world);
  for (;;) {
    const drawn = Array.from({ length: dice.pick([2, 3, 4, 6]) }, (_, id) =>
      makeUse(dice, world, layout, id),
    );
    const text = render(world, layout, drawn);
    const errors = errorsOf(await checkText(text, dialect, library));
    const faulty = errors.map((error) => {
      const id = /\/\/ Use (\d+) starts\.(?![^]*\/\/ Use \d+ (starts|ends))/.exec(
        text.slice(0, error.from),
      )?.[1];
      if (id === undefined && !error.message.includes('not used'))
        throw new Error(`seed ${seed} makes invalid declarations: ${error.message}\n${text}`);
      return Number(id);
    });
    const uses = drawn.filter(({ id }) => !faulty.includes(id));
    if (uses.length > 0)
      return { text: render(world, layout, uses), dialect, uses: uses.map(({ kind }) => kind) };
  }
}
