/**
 * Whole numbers as text that JSON needs no escapes for, and that has no spaces. Each is any number of leading
 * digits and then a last one. A small number is one character, so what repeats in a program repeats for gzip.
 */
const FIRST_LAST_DIGIT = '#'.charCodeAt(0);
const LAST_DIGITS = 57;
const FIRST_LEADING_DIGIT = ']'.charCodeAt(0);
const LEADING_DIGITS = 34;

export function numbersText(numbers: number[]): string {
  let text = '';
  for (const number of numbers) {
    let digits = String.fromCharCode(FIRST_LAST_DIGIT + (number % LAST_DIGITS));
    for (let rest = Math.floor(number / LAST_DIGITS); rest > 0; rest = Math.floor(rest / LEADING_DIGITS))
      digits = String.fromCharCode(FIRST_LEADING_DIGIT + (rest % LEADING_DIGITS)) + digits;
    text += digits;
  }
  return text;
}

export class Numbers {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  next(): number {
    let leading = 0;
    let code = this.text.charCodeAt(this.at++);
    for (; code >= FIRST_LEADING_DIGIT; code = this.text.charCodeAt(this.at++))
      leading = leading * LEADING_DIGITS + (code - FIRST_LEADING_DIGIT);
    return leading * LAST_DIGITS + (code - FIRST_LAST_DIGIT);
  }

  flag(): boolean {
    return this.next() === 1;
  }

  /** A count, and then that many items. */
  list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let count = this.next(); count > 0; count--) items.push(read());
    return items;
  }
}

/** What `Numbers.list` reads. */
export function listOf<T>(items: readonly T[], write: (item: T) => number | number[]): number[] {
  return [items.length, ...items.flatMap(write)];
}
