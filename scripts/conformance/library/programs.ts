/** `tsx programs.ts FOLDER...`: every Go file in and below each folder, run as a snippet of its own. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { readHeader } from '../../../src/snippet/header';
import { goBehaviour } from '../run/go-run';
import { linkedToolchain, runText } from '../run/run-text';

/** Such a program is not run under Go, where it would reach beyond its folder. */
const REACHES_OUT = /^(net|net\/http.*|net\/rpc.*|net\/smtp|os\/exec|os\/signal|syscall)$/;

function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Without the build lines that keep lessons out of a site's own build, and with the files that it embeds. */
function snippetOf(path: string): string {
  const text = readFileSync(path, 'utf8').replace(/^\/\/(go:build| \+build) .*\n/gm, '');
  const others = text.includes('//go:embed')
    ? filesBelow(dirname(path)).filter((other) => other !== path)
    : [];
  return (
    text +
    others
      .map(
        (other) =>
          `-- ${relative(dirname(path), other)} --\n${readFileSync(other, 'utf8').replace(/\n?$/, '\n')}`,
      )
      .join('')
  );
}

async function resultOf(text: string): Promise<[kind: string, detail?: string]> {
  const { imports } = readHeader(text);
  if (imports.some((path) => /^[^/]*\./.test(path))) return ['needs a module', ''];
  const { stdout, stderr, outcome } = await runText(text, 'go', linkedToolchain());
  const go = imports.some((path) => REACHES_OUT.test(path)) ? undefined : goBehaviour(text);
  if (outcome.kind === 'refused')
    return go === null ? ['refused, as by Go'] : ['refused', outcome.obstacles[0].message];
  const detail = `${outcome.message}\nus: ${(stdout + stderr).slice(0, 400)}`;
  if (!go) return ['runs, not compared', detail];
  const isSame = outcome.kind === 'exited' && outcome.status === go.status && stdout === go.stdout;
  return isSame
    ? ['same output']
    : ['runs, other output', `${detail}\ngo: ${(go.stdout + go.stderr).slice(0, 400)}`];
}

for (const folder of process.argv.slice(2)) {
  const counts: Record<string, number> = {};
  for (const path of filesBelow(folder).filter((name) => name.endsWith('.go'))) {
    const [kind, detail] = await resultOf(snippetOf(path));
    counts[kind] = (counts[kind] ?? 0) + 1;
    if (detail !== undefined) console.log(`## ${kind}: ${relative(folder, path)} ${detail}`);
  }
  console.log('##', folder, counts);
}
