import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { INTRINSICS } from '../../src/compiler/expressions/intrinsics';
import { natives } from '../../src/library/natives';
import { libraryApi } from './api';
import { documentPath, withCoverage } from './coverage';
import { libraryPackages } from './sources';

const packages = await libraryApi();

test.each(packages)(
  '$path has no type error, and declares only what Go does, as Go does',
  ({ path, errors, ours, go }) => {
    expect(errors).toEqual([]);
    expect(go === null).toBe(path.startsWith('internal/'));
    if (go)
      expect(Object.fromEntries(ours)).toEqual(
        Object.fromEntries([...go].filter(([name]) => ours.has(name))),
      );
  },
);

test.each(libraryPackages().filter(({ path }) => path in natives))(
  '$path has one native for each function without a body',
  ({ path, files }) => {
    const bodiless = files.flatMap(({ text }) =>
      Array.from(text.matchAll(/^func (\w+)\(.*[^{}\n]$/gm), ([, name]) => name),
    );
    const intrinsics = [...INTRINSICS.keys()]
      .filter((name) => name.startsWith(`${path}.`))
      .map((name) => name.slice(path.length + 1));
    expect([...Object.keys(natives[path]), ...intrinsics].sort()).toEqual(bodiless.sort());
  },
);

test('the table in docs/library.md is fresh; scripts/library/document.ts renews it', () => {
  const document = readFileSync(documentPath, 'utf8');
  expect(document).toContain('| `fmt` |');
  expect(document).toBe(withCoverage(document, packages));
});
