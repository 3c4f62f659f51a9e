import { tsImport } from 'tsx/esm/api';
import { defineConfig } from 'vitest/config';
import type * as library from './scripts/build/linking/plugin';

// Imported plainly, it would have Vite warn of each import in the checker that has no file extension.
const { libraryOnDisk }: typeof library = await tsImport(
  './scripts/build/linking/plugin.ts',
  import.meta.url,
);

export default defineConfig({
  plugins: [libraryOnDisk()],
  test: {
    include: ['src/**/*.test.{ts,tsx}', 'scripts/**/*.test.ts'],
    // Tests assert no timings; this only ends a hang.
    testTimeout: 120_000,
    // The modules under test keep no state between files, and loading them once is much quicker.
    isolate: false,
  },
});
