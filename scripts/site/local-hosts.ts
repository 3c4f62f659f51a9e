/** A static host and a blog on localhost, for the budget script and the browser tests. */
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { respond, type ServedSite } from '../../src/cli/serve';

const SUB_PATH = '/some/sub-path';

export interface StaticHost extends ServedSite {
  /** The folder that is served. Null drops every connection, as if the network were gone. */
  folder: string | null;
  /** The files asked for, in order, relative to the site. */
  requests: string[];
}

export interface Blog extends ServedSite {
  /** Returns the address of the new post. */
  publish(html: string, headers?: Record<string, string>): string;
}

export async function listen(handle: RequestListener): Promise<ServedSite> {
  const server = createServer(handle);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

/** Serves the site under a sub-path, with no CORS headers. */
export async function startStaticHost(folder: string): Promise<StaticHost> {
  const { url, close } = await listen((request, response) => {
    if (host.folder === null) return void request.socket.destroy();
    if (!request.url?.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    host.requests.push(request.url.slice(1).split('?')[0]);
    void respond(host.folder, request, response);
  });
  const host: StaticHost = { url: `${url}${SUB_PATH}/`, close, folder, requests: [] };
  return host;
}

export async function startBlog(): Promise<Blog> {
  const posts: { html: string; headers?: Record<string, string> }[] = [];
  const { url, close } = await listen((request, response) => {
    const post = posts[Number(request.url?.slice(1))];
    response.writeHead(post ? 200 : 404, { 'Content-Type': 'text/html; charset=utf-8', ...post?.headers });
    response.end(post?.html);
  });
  return {
    url,
    close,
    publish(body, headers) {
      const html = `<!doctype html><html lang="en"><title>A post</title><meta name="viewport" content="width=device-width">${body}`;
      return `${url}/${posts.push({ html, headers }) - 1}`;
    },
  };
}
