/** The `vet` part: our warnings against `go vet`'s. See docs/vet.md. */
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GO_VERSION } from '../../../src/syntax/version';
import { cacheFolder, goFolder, repositoryRoot } from '../../stdlib/go-tool';
import { standardInputs } from '../corpus';
import { select } from '../input';
import { installedImporter } from '../our-answers';
import type { PartOptions, PartResult } from '../part';
import { addFigure, emptyResult } from '../tally';
import { compareModule, compareSeeded, goModOf } from './modules';
import { checkAll, compareWarnings, goVet, ourVet } from './warnings';

/** Mistakes are put into copies of these: packages that import no internal ones, and test files that stand alone. */
const HOST_PACKAGES =
  `container/list encoding/csv encoding/pem expvar log/syslog mime/quotedprintable net/http/fcgi
  net/rpc testing/iotest text/scanner text/tabwriter`.split(/\s+/);
const HOST_TESTS =
  `context/afterfunc context/benchmark context/example database/sql/example database/sql/example_cli
  database/sql/example_service encoding/json/example encoding/xml/example errors/example errors/wrap net/example
  os/exec/example slices/example sync/example time/example`.split(/\s+/);

function newModule(name: string): string {
  const folder = join(cacheFolder('vet'), name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  writeFileSync(join(folder, 'go.mod'), `module play\n\ngo 1.${GO_VERSION}\n`);
  return folder;
}

function ownPrograms(): string {
  const [source, folder] = [join(repositoryRoot, 'src/testing/programs/vet'), newModule('programs')];
  for (const name of readdirSync(source)) {
    const text = readFileSync(join(source, name), 'utf8');
    const file = join(
      folder,
      name.replace('.go', ''),
      /^func main\(/m.test(text) ? 'prog.go' : 'prog_test.go',
    );
    mkdirSync(dirname(file));
    writeFileSync(file, text);
  }
  return folder;
}

function hostModule(): string {
  const folder = newModule('hosts');
  for (const path of HOST_PACKAGES) {
    const source = goFolder(`src/${path}`);
    for (const name of readdirSync(source).filter((one) => one.endsWith('.go'))) {
      const isPortable = !/"(internal\/|.*\/internal)|^package \w+_test/m.test(
        readFileSync(join(source, name), 'utf8'),
      );
      if (isPortable) cpSync(join(source, name), join(folder, path, name));
    }
  }
  for (const path of HOST_TESTS) {
    const text = readFileSync(join(goFolder('src'), `${path}_test.go`), 'utf8');
    mkdirSync(join(folder, path), { recursive: true });
    writeFileSync(join(folder, path, 'own_test.go'), text.replace(/^package \w+_test$/m, 'package own'));
  }
  return folder;
}

/** Vetting all of it takes Go minutes, so Go is asked only about the packages where we warn. */
async function compareStandard(result: PartResult, options: PartOptions): Promise<void> {
  const standard = await installedImporter();
  const packages = select(
    standardInputs().map((input) => ({ ...input, id: `vet/${input.id}` })),
    options,
    12,
  ).map((input) => input.packages[0]);
  const answers = packages.map((pkg) => ({
    pkg,
    ours: ourVet(checkAll([pkg], standard, goModOf(goFolder('src')))[0]),
  }));
  const warned = answers.filter(({ ours }) => ours.length > 0);
  const asked = warned.map(({ pkg }) => pkg);
  const files = new Set(asked.flatMap((pkg) => pkg.files.map(({ path }) => path)));
  const theirs = goVet(
    undefined,
    asked.map(({ path }) => path),
    asked,
  );
  const before = result.differences.length;
  compareWarnings(
    result,
    'Vet, standard library',
    goFolder('src'),
    theirs.filter(({ file }) => files.has(file)),
    warned.flatMap(({ ours }) => ours),
  );
  const extra = result.differences.slice(before).filter(({ id }) => id.endsWith(' extra'));
  const faulty = new Set(extra.map(({ id }) => dirname(id.split(':')[0])));
  const measure = 'Vet, standard library: packages with no warning that go vet lacks';
  addFigure(result, { measure, count: packages.length - faulty.size, total: packages.length, target: 1 });
}

export async function compare(options: PartOptions): Promise<PartResult> {
  const result = emptyResult();
  const wants = (name: string): boolean => `vet/${name}`.includes(options.filter);
  if (wants('programs')) await compareModule(result, 'Vet, our programs', ownPrograms());
  if (wants('seeded') && !options.quick) await compareSeeded(result, 'Vet, seeded mistakes', hostModule());
  await compareStandard(result, options);
  return result;
}
