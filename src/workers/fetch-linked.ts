/** Reads the linked packages from the site, and keeps each for offline use. */
import type { ReadLinked } from '../stdlib/linked';

/** Written in by the build: the folder, from a worker's own, whose name is a hash. Null without Go. */
declare const LINKED_FOLDER: string | null;

/** Drops what other deployments have left. Null where a page may keep nothing, as on plain HTTP. */
async function openCache(folder: URL): Promise<Cache | null> {
  try {
    const cache = await caches.open(`selfplay-linked ${new URL('..', folder)}`);
    const stale = (await cache.keys()).filter(({ url }) => !url.startsWith(folder.href));
    await Promise.all(stale.map((request) => cache.delete(request)));
    return cache;
  } catch {
    return null;
  }
}

async function download(url: URL, cache: Cache | null): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Some hosts answer a missing file with the front page.
  if (response.headers.get('Content-Type')?.includes('text/html'))
    throw new Error('the server does not have it');
  const text = await response.text();
  // A full disk is no reason not to run.
  await cache?.put(url, new Response(text)).catch(() => {});
  return text;
}

function readerAt(folder: URL): ReadLinked {
  let opening: Promise<Cache | null> | undefined;
  return async (file) => {
    const url = new URL(file, folder);
    const cache = await (opening ??= openCache(folder));
    return (await cache?.match(url))?.text() ?? download(url, cache);
  };
}

export const fetchLinked: ReadLinked | null =
  LINKED_FOLDER === null ? null : readerAt(new URL(LINKED_FOLDER, location.href));
