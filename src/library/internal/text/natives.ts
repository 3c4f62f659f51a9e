import { reserve, reserveString } from '../../../runtime/memory/memory';
import type { Int64 } from '../../../runtime/values/values';
import { formatFloat } from '../../../runtime/values/format-float';
import { parseGoFloat, parseUint } from './parse-number';
import { canBackquote, isGraphic, isPrint, quote, unquote, unquoteCharacter } from './quote';

function isAscii(text: string): boolean {
  return !/[\x80-\xff]/.test(text);
}

const BILLION = 1e9;

function formatInteger(value: Int64, base: number): string {
  if (base !== 10 || typeof value !== 'number' || value < BILLION) return value.toString(base);
  // The engine would write it as it does a float, which is far slower.
  const billions = Math.floor(value / BILLION) | 0;
  return `${billions}${`${(value - billions * BILLION) | 0}`.padStart(9, '0')}`;
}

export const textNatives = {
  Index: (text: string, wanted: string, from: number): number => text.indexOf(wanted, from),
  LastIndex: (text: string, wanted: string): number => text.lastIndexOf(wanted),
  HasPrefix: (text: string, prefix: string): boolean => text.startsWith(prefix),
  HasSuffix: (text: string, suffix: string): boolean => text.endsWith(suffix),
  Byte: (byte: number): string => String.fromCharCode(byte),
  Repeat(text: string, count: Int64): string {
    if (count <= 0) return '';
    reserveString(text.length * Number(count));
    return text.repeat(Number(count));
  },
  IsASCII: isAscii,
  UpperASCII: (text: string): string =>
    isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (run) => run.toUpperCase()),
  LowerASCII: (text: string): string =>
    isAscii(text) ? text.toLowerCase() : text.replace(/[A-Z]+/g, (run) => run.toLowerCase()),
  // Engines flatten a string in order to search it.
  Flat: (text: string): string => text.slice(text.indexOf(text.charAt(0))),

  Itoa: (value: Int64): string => formatInteger(value, 10),
  FormatInt: formatInteger,
  FormatUint: formatInteger,
  FormatFloat(f: number, format: number, precision: Int64, bitSize: number): string {
    if (precision > 0) reserve(Number(precision));
    return formatFloat(f, String.fromCharCode(format), Number(precision), bitSize);
  },
  ParseUint: parseUint,
  ParseFloat: parseGoFloat,

  Quote: (text: string, mark: number, keep: number): string => quote(text, String.fromCharCode(mark), keep),
  IsPrint: isPrint,
  IsGraphic: isGraphic,
  CanBackquote: canBackquote,
  Unquote: unquote,
  UnquoteChar: (text: string, mark: number): [number, boolean, number] =>
    unquoteCharacter(text, 0, String.fromCharCode(mark)),
};
