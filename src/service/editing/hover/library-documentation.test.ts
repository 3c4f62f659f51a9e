import { expect, test } from 'vitest';
import { createDocumentation } from '../../../stdlib/documentation';
import { at, library, service } from '../../../testing/checking';
import { createService } from '../../service';

const place = { file: 'fmt/print.go', line: 3, column: 6 };
const names = {
  Println: { ...place, text: 'Prints\na line.\n\n\tcode' },
  '': { ...place, text: 'More.\n\n'.repeat(20) },
};
const documented = createService(
  library,
  createDocumentation(async () => JSON.stringify(names)),
);
const using = (use) => at(`import "fmt"\nfunc Println() { ${use} }`);

test('a name of the library has its comment and its place, and a long comment is cut', async () => {
  expect(await documented.libraryName(...using('fmt.P‸rintln()'))).toEqual({
    ...place,
    blocks: [
      { kind: 'text', text: 'Prints a line.' },
      { kind: 'code', text: 'code' },
    ],
  });
  expect((await documented.libraryName(...using('f‸mt.Println()'))).blocks).toHaveLength(7);
});

test('there is none for a name of the snippet, or without the linked library', async () => {
  expect(await documented.libraryName(...using('P‸rintln()'))).toBeNull();
  expect(await service.libraryName(...using('fmt.P‸rintln()'))).toBeNull();
});
