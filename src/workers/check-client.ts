/** The service as seen from a page. */
import type { Definition, Edits, RenameTarget, Service } from '../service/protocol';
import { createWorkerClient } from './worker-client';

export interface CheckWorkerApi extends Service {
  ping(): void;
}

export function createCheckClient(startWorker: () => Worker): Service {
  const ask = createWorkerClient<CheckWorkerApi>(startWorker);
  return {
    analyze: (...args) => ask((remote) => remote.analyze(...args)),
    quickFixes: (...args) => ask((remote) => remote.quickFixes(...args)),
    hover: (...args) => ask((remote) => remote.hover(...args)),
    complete: (...args) => ask((remote) => remote.complete(...args)),
    signatureHelp: (...args) => ask((remote) => remote.signatureHelp(...args)),
    definition: (...args) => ask<Definition | null>((remote) => remote.definition(...args)),
    implementations: (...args) => ask((remote) => remote.implementations(...args)),
    references: (...args) => ask((remote) => remote.references(...args)),
    prepareRename: (...args) => ask<RenameTarget>((remote) => remote.prepareRename(...args)),
    rename: (...args) => ask<Edits>((remote) => remote.rename(...args)),
    format: (...args) => ask<Edits>((remote) => remote.format(...args)),
    mendImports: (...args) => ask((remote) => remote.mendImports(...args)),
    libraryName: (...args) => ask((remote) => remote.libraryName(...args)),
    librarySource: (...args) => ask((remote) => remote.librarySource(...args)),
    rewritable: (...args) => ask((remote) => remote.rewritable(...args)),
    outline: (...args) => ask((remote) => remote.outline(...args)),
    matrix: (...args) => ask((remote) => remote.matrix(...args)),
    derive: (...args) => ask((remote) => remote.derive(...args)),
    compareDialects: (...args) => ask((remote) => remote.compareDialects(...args)),
  };
}
