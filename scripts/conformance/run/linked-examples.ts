/** Runs the `Example` functions of all of Go's library, as a build with Go would. Go itself runs none of them. */
import { execFileSync } from 'node:child_process';
import { isPublicPath } from '../../../src/stdlib/paths';
import { buildGoTool, installedPackages, libraryEnv } from '../../stdlib/go-tool';
import { outputsAgree } from '../library/lines';
import { linkedToolchain, runText } from './run-text';

/** As `library/examples/main.go` prints it. */
export interface Example {
  package: string;
  name: string;
  text: string;
  output: string | null;
  unordered: boolean;
}

export function examplesWithOutput(): Example[] {
  const tool = buildGoTool('scripts/conformance/library/examples');
  const paths = installedPackages().filter(isPublicPath);
  const examples = JSON.parse(
    execFileSync(tool, paths, { env: libraryEnv(), maxBuffer: Infinity }).toString(),
  ) as Example[];
  return examples.filter(({ output }) => output !== null);
}

/** Null if it prints what it states. */
export async function exampleDifference({ text, output, unordered }: Example): Promise<string | null> {
  const { stdout, stderr, outcome } = await runText(text, 'go', linkedToolchain());
  if (outcome.kind === 'refused') return outcome.obstacles.map(({ message }) => message).join('\n');
  if (outcome.kind === 'limit') return outcome.message;
  if (outcome.status === 0 && outputsAgree(output!, stdout, unordered)) return null;
  return `go: ${output}\nus: ${stdout}${stderr}`;
}
