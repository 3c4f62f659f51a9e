import { Refusal, syntaxError } from '../syntax/findings';
import { MAX_SOURCE_BYTES } from '../syntax/limits';
import { finish, isTooLarge, parseGoFiles, parseOrRefuse } from '../syntax/parse';
import type { ParsedSnippet } from '../syntax/parsed';
import { scanTokens } from '../syntax/scanning/scanner';
import { splitArchive, validFiles } from './archive';
import { noteGoVersion, readModulePath } from './go-mod';

/** What a user typed: one file, or several in the Go Playground's form. */
export function parseSnippet(text: string): ParsedSnippet {
  return parseOrRefuse(text, (findings) => {
    if (isTooLarge(text)) {
      const message = `the source is too large: the limit is ${MAX_SOURCE_BYTES >> 20} MiB`;
      throw new Refusal(syntaxError({ from: 0, to: 0 }, message, 'too-large'));
    }
    const files = validFiles(findings);
    // Text before the first marker that is no file may still be the opening of a Markdown fence.
    if (files[0]?.marker) scanTokens(findings, { from: 0, to: splitArchive(text)[0].to });
    const goMod = files.find(({ path }) => path === 'go.mod');
    const modulePath = readModulePath(findings, goMod);
    noteGoVersion(findings, goMod);
    const goFiles = files.filter(({ path }) => path.endsWith('.go'));
    const dataFiles = files.filter((file) => !goFiles.includes(file));
    return { ...finish(findings, parseGoFiles(findings, goFiles, 'info'), modulePath), dataFiles };
  });
}
