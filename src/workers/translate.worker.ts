/** Translates in both directions. It is a worker of its own so that the first hint does not wait for it. */
import { expose } from 'comlink';
import { loadGofmt } from '../service/editing/formatting/gofmt';
import { readFetched } from '../stdlib/fetched';
import { createStandardLibrary } from '../stdlib/library';
import { withModules } from '../stdlib/modules';
import { translate } from '../translate/translate';
import { fetchLinked } from './fetch-linked';
import type { TranslateWorkerApi } from './translate-client';

const library = withModules(createStandardLibrary(readFetched), fetchLinked);

const api: TranslateWorkerApi = {
  translate: async (snippet, to, at) => translate(snippet, to, { library, gofmt: await loadGofmt() }, at),
  ping: () => {},
};
expose(api);
