/** What to do about a paste that is a link and nothing else. */
import { decodeLink, encodeFragment } from './permalink';

export type PastedLink =
  | { kind: 'selfplay'; fragment: string }
  | { kind: 'refused'; message: string }
  /** Its code lies on a server of the Go project, which this site never asks. */
  | { kind: 'go-playground'; url: string };

const GO_PLAYGROUND = /^(?:https?:\/\/)?(?:go\.dev\/play|play\.golang\.(?:org|com))\/p\/([\w-]+)[\w.?=&#-]*$/;
const SELFPLAY = /^(?:https?:\/\/[^#]*#|#)v\d+-[^"`{}]*$/;

/** Null for any other text. The link may be wrapped, quoted as in a mail, or in angle brackets. */
export function readPastedLink(text: string): PastedLink | null {
  const link = text.replace(/^[ \t>]+|[ \t\r]+$/gm, '').replace(/^\s*<|>\s*$|\n/g, '');
  if (/\s/.test(link)) return null;
  const id = GO_PLAYGROUND.exec(link)?.[1];
  if (id) return { kind: 'go-playground', url: `https://go.dev/play/p/${id}` };
  const decoded = SELFPLAY.test(link) ? decodeLink(link) : null;
  if (decoded?.kind === 'snippet') return { kind: 'selfplay', fragment: encodeFragment(decoded.snippet) };
  return decoded?.kind === 'refused' ? { kind: 'refused', message: decoded.message } : null;
}
