import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, digest } from '../stdlib/go-tool';
import type { PartOptions, PartResult } from './part';

/** Read from its path unless it has a text. */
export interface InputFile {
  path: string;
  text?: string;
}

export interface InputPackage {
  path: string;
  /** The paths by which the program's other packages may import this one. */
  importedAs: string[];
  files: InputFile[];
  /** As go.mod or the flag `-lang` gives it: `go1.21`. */
  goVersion?: string;
  /** It is there for the others to import, and is compared in another input. */
  onlyImported?: boolean;
}

/** A program to put before both checkers. */
export interface Input {
  id: string;
  packages: InputPackage[];
  /** Nothing says that Go's compiler takes it, so that is asked too. */
  mayNotBuild?: boolean;
  /** `go list` found it, so it builds, and only the go command knows how. */
  isListed?: boolean;
}

export function oneFileInput(id: string, file: InputFile): Input {
  return { id, packages: [{ path: 'p', importedAs: [], files: [file] }] };
}

export function textOf(file: InputFile): string {
  return file.text ?? readFileSync(file.path, 'utf8');
}

/** A number that depends on the name alone, so that samples stay the same when other inputs come and go. */
export function seedOf(id: string): number {
  return parseInt(digest(id).slice(0, 8), 16);
}

/** The inputs that the options ask for; a quick run takes one in `oneIn`. */
export function select(inputs: Input[], { quick, filter }: PartOptions, oneIn: number): Input[] {
  return inputs.filter(({ id }) => id.includes(filter) && (!quick || seedOf(id) % oneIn === 0));
}

/** A generated input exists nowhere else, and whoever mends a difference needs its text. */
export function keepDiffering(inputs: Input[], { differences }: PartResult): void {
  const differing = new Set(differences.map(({ id }) => id.split(/[: ]/)[0]));
  for (const { id, packages } of inputs.filter((input) => differing.has(input.id))) {
    const [part, ...name] = id.split('/');
    writeFileSync(join(cacheFolder(part), name.join('-')), textOf(packages[0].files[0]));
  }
}
