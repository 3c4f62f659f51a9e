/** Gathers the notices of all that a bundle holds. Vite's own option overlooks workers and vendored files. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { projectRoot } from './settings';

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;

/** What lies inside another package, which does not give its notice: by module or asset, the package that does. */
const VENDORED: [pattern: RegExp, packageName: string][] = [
  [/\/dompurify\/dompurify\.js$/, 'dompurify'],
  [/(^|\/)codicon[^/]*\.ttf$/, '@vscode/codicons'],
  [/^\0vite\/preload-helper/, 'vite'],
  [/^\0?rolldown[:/]runtime/, 'rolldown'],
];

/** What comes from no npm package: by module or asset, a file of `notices`. */
const OTHERS: [pattern: RegExp, notice: string][] = [
  [/\/src\/stdlib\/|gofmt/, 'go.txt'],
  [/gofmt/, 'tinygo.txt'],
];

/** A build tool lists its own dependencies after this, and none of those is shipped. */
const TOOL_DEPENDENCIES = '# Licenses of bundled dependencies';

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|thirdpartynotices)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it`);
  const texts = files.map((file) => read(file).split(TOOL_DEPENDENCIES)[0].trim());
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** `shipped` has the paths of modules and the names of assets. */
export function noticesFor(shipped: string[]): string {
  const matching = (table: [RegExp, string][]): string[] =>
    table.filter(([pattern]) => shipped.some((id) => pattern.test(id))).map(([, name]) => name);
  const folders = new Set([
    ...shipped.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []),
    ...matching(VENDORED).map((name) => join(projectRoot, 'node_modules', name)),
  ]);
  const others = matching(OTHERS).map((file) =>
    readFileSync(join(projectRoot, 'scripts/build/notices', file), 'utf8').trim(),
  );
  return `${['# Software that Selfplay bundles', ...others, ...[...folders].map(noticeOf).sort()].join('\n\n')}\n`;
}

/** `collect` goes into each worker's build; `emit` into the main one, which ends last. */
export function licenses(): { collect: Plugin; emit: Plugin } {
  const shipped = new Set<string>();
  const collect: Plugin = {
    name: 'licenses',
    apply: 'build',
    moduleParsed({ id }): void {
      shipped.add(id);
    },
  };
  const emit: Plugin = {
    ...collect,
    generateBundle(_, bundle): void {
      const outputs = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.fileName,
      );
      this.emitFile({
        type: 'asset',
        fileName: 'licenses.txt',
        source: noticesFor([...shipped, ...outputs]),
      });
    },
  };
  return { collect, emit };
}
