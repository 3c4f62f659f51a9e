import type { ReactElement } from 'react';

/** `keys` are separated by spaces. */
export function Keys({ keys }: { keys: string }): ReactElement {
  return (
    <>
      {keys.split(' ').map((key) => (
        <kbd key={key}>{key}</kbd>
      ))}
    </>
  );
}
