import { expose } from 'comlink';
import { createService } from '../service/service';
import { createDocumentation } from '../stdlib/documentation';
import { readFetched } from '../stdlib/fetched';
import { createStandardLibrary } from '../stdlib/library';
import { withModules } from '../stdlib/modules';
import type { CheckWorkerApi } from './check-client';
import { fetchLinked } from './fetch-linked';

const library = withModules(createStandardLibrary(readFetched), fetchLinked);
const api: CheckWorkerApi = { ...createService(library, createDocumentation(fetchLinked)), ping: () => {} };
expose(api);
