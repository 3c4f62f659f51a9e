import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ReadLinked } from '../stdlib/linked';

/** Reads the linked packages from the site that was built beside the command. Null if it has none. */
export function linkedReader(): ReadLinked | null {
  const parent = join(import.meta.dirname, '../site/assets/linked');
  const [hash] = existsSync(parent) ? readdirSync(parent) : [];
  return hash === undefined ? null : (file) => readFile(join(parent, hash, file), 'utf8');
}
