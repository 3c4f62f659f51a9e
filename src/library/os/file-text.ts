/**
 * A program's files travel as text. One that is not UTF-8 has a lone surrogate, which no text holds,
 * in place of each byte past ASCII.
 */
import { encodeText } from '../../runtime/values/strings';

const ESCAPE = 0xdc00;

export function textOfFile(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : ESCAPE + byte)).join('');
  }
}

/** As a Go string. */
export function contentOfFile(text: string): string {
  const isEscaped = !text.isWellFormed() && !/[\x80-\udc7f\udd00-\uffff]/.test(text);
  return isEscaped
    ? text.replace(/[\udc80-\udcff]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) - ESCAPE))
    : encodeText(text);
}
