import type { Dialect } from '../dialects';

export type ExampleGroup = 'With self' | 'Go today' | 'Just Go';

export interface Example {
  /** The name of its file, without the extension. */
  id: string;
  title: string;
  group: ExampleGroup;
  dialect: Dialect;
  text: string;
  /** Its errors are its point. */
  meantToFail: boolean;
}
