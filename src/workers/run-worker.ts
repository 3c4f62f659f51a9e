/** Compiles and runs programs. It is ended from outside when one has to stop. */
import { createLibrary } from '../compiler/linking/library';
import { bundledSources } from '../compiler/linking/library-bundled';
import { readFetched } from '../stdlib/fetched';
import { createStandardLibrary } from '../stdlib/library';
import { withModules } from '../stdlib/modules';
import { fetchLinked } from './fetch-linked';
import type { ToWorker } from './run-protocol';
import { createRunService } from './run-service';

const toolchain = {
  api: withModules(createStandardLibrary(readFetched), fetchLinked),
  library: createLibrary(bundledSources, fetchLinked),
};
const handle = createRunService(toolchain, (message) => postMessage(message));

addEventListener('message', (event: MessageEvent<ToWorker>) => void handle(event.data));
