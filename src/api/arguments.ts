/** A caller in JavaScript has no compiler to check its arguments. */
import { DEFAULT_DIALECT, DIALECTS, isDialect } from '../dialects';
import type { Dialect } from './types.js';

export function requireThat(holds: boolean, message: string): void {
  if (!holds) throw new TypeError(`selfplay: ${message}`);
}

/** As the command reads a file: a CR alone ends a line. */
export function sourceOf(source: string): string {
  requireThat(
    typeof source === 'string',
    'the source must be a string; read a file with an encoding, such as utf8',
  );
  return source.includes('\n') ? source : source.replaceAll('\r', '\n');
}

/** Its types hold the public list of dialects to the real one. */
export function dialectOf({ dialect = DEFAULT_DIALECT }: { dialect?: Dialect }): Dialect {
  requireThat(
    isDialect(dialect),
    `unknown dialect ${JSON.stringify(dialect)}: write one of ${DIALECTS.join(', ')}`,
  );
  return dialect;
}
