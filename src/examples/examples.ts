import type { Dialect } from '../dialects';
import type { Example, ExampleGroup } from './example';
import { examplesWithModules } from './with-modules/examples';

const programs = import.meta.glob<string>('./programs/*', { query: '?raw', import: 'default', eager: true });

function example(group: ExampleGroup, dialect: Dialect, id: string, title: string): Example {
  const text = programs[`./programs/${id}.go`] ?? programs[`./programs/${id}.txtar`];
  return { id, title, group, dialect, text, meantToFail: false };
}

function failing(...description: Parameters<typeof example>): Example {
  return { ...example(...description), meantToFail: true };
}

const defaultExample: Example = failing('With self', 'proposal', 'cloner', 'Cloner');

/** In the order of the menu. */
export const examples: Example[] = [
  defaultExample,
  failing('With self', 'proposal', 'pointer-receivers', 'Cloner with pointer receivers'),
  failing('With self', 'proposal', 'human-clone', 'Human and HumanClone'),
  example('With self', 'proposal', 'assertion', 'Asserting any to Cloner'),
  failing('With self', 'proposal', 'positions', 'Where self may not stand'),
  example('With self', 'proposal', 'log-builder', 'A log builder with [C self]'),
  example('With self', 'proposal', 'matrix', 'A matrix and its transpose'),
  ...examplesWithModules,
  example('With self', 'proposal', 'from-iter', 'FromIter: self as a constructor'),
  example('With self', 'proposal', 'foreign-types', 'Types of other packages'),
  failing('With self', 'proposal', 'promoted-method', 'A promoted fluent method'),
  example('With self', 'proposal', 'two-interfaces', 'One struct, two chainable interfaces'),
  example('With self', 'proposal', 'union', 'Circle or Square, bigger and smaller'),
  example('With self', 'proposal', 'generic-method', 'A generic method beside self'),
  failing('With self', 'extended', 'equal', 'Equal(self), in the extended dialect'),
  failing('Go today', 'go', 'returns-interface', 'Why Clone() Cloner fails'),
  example('Go today', 'go', 'bridge-method', 'The CloneC bridge method'),
  example('Go today', 'go', 'f-bounded', 'CloneAll[T Cloner[T]]'),
  failing('Go today', 'go', 'logger-options', 'Logger options: cannot infer T'),
  example('Go today', 'proposal', 'logger-options-self', 'Logger options: the twin with self'),
  failing('Go today', 'go', 'dispatch-table', 'A dispatch table that refers to itself'),
  example('Just Go', 'go', 'hello', 'Hello, world'),
  example('Just Go', 'go', 'goroutines', 'Goroutines and channels'),
  example('Just Go', 'go', 'iterators', 'Generic iterators'),
];
