export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** `go vet: printf` for a warning of vet, by its code. */
export function sourceOf(code: string): string | undefined {
  return code.startsWith('vet-') ? `go vet: ${code.slice('vet-'.length)}` : undefined;
}

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);

export const commandKey = isApple ? '⌘' : 'Ctrl';
