/** The parts of the site that sharing needs: the embed's page and scripts, 404.html and sw.js. */
import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { build, transform, type Plugin as BundlerPlugin } from 'esbuild';
import type { Plugin } from 'vite';
import { FRAME_PAGE, HOST_SCRIPT } from '../../src/share/embed-contract';
import { POST_FRAME, POST_SCRIPT } from '../../src/embed/post/protocol';
import { policyFor } from '../build/content-security-policy';
import { projectRoot } from '../build/settings';

const SERVICE_WORKER = 'sw.js';
const NOT_FOUND_PAGE = '404.html';

export function sharingPlugins(): Plugin[] {
  return [
    hostScript(HOST_SCRIPT, 'src/embed/host/main.ts'),
    hostScript(POST_SCRIPT, 'src/embed/post/main.ts'),
    framePage(),
    postFrame(),
    notFoundPage(),
    offline(),
  ];
}

/** Reads `x.css?inline` as Vite does: as a string. */
const inlineStyles: BundlerPlugin = {
  name: 'inline-styles',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path), { loader: 'css', minify: true });
      return { contents: code, loader: 'text' };
    });
  },
};

/** As a classic script, which unlike a module loads across origins without CORS. */
async function bundle(entry: string, define: Record<string, string> = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(projectRoot, entry)],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
    define,
    plugins: [inlineStyles],
  });
  return outputFiles[0].text;
}

function hostScript(fileName: string, entry: string): Plugin {
  return {
    name: fileName,
    configureServer(server) {
      server.middlewares.use(`/${fileName}`, (_request, response, next) => {
        bundle(entry).then((code) => response.setHeader('Content-Type', 'text/javascript').end(code), next);
      });
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName, source: await bundle(entry) });
    },
  };
}

function framePage(): Plugin {
  let stillScript = '';
  return {
    name: 'embed-frame-page',
    apply: 'build',
    config: () => ({ build: { rolldownOptions: { input: { embed: FRAME_PAGE } } } }),
    async generateBundle() {
      const source = await bundle('src/embed/frame/still.ts');
      stillScript = this.getFileName(this.emitFile({ type: 'asset', name: 'embed-still.js', source }));
    },
    transformIndexHtml: {
      order: 'post',
      handler(html, { path }) {
        if (path !== `/${FRAME_PAGE}`) return html;
        // A sandboxed frame has no origin: its modules may not load, nor its styles with CORS.
        return html
          .replaceAll('rel="stylesheet" crossorigin', 'rel="stylesheet"')
          .replace('</body>', `<script defer src="./${stillScript}"></script></body>`);
      },
    },
  };
}

/** It shows nothing, so it has no page of its own among the sources. */
function postFrame(): Plugin {
  const entry = 'src/embed/post/serve.ts';
  const html = (script: string, head = ''): string =>
    `<!doctype html><meta charset="utf-8">${head}<meta name="robots" content="noindex"><title>Selfplay’s checker</title><script type="module" src="./${script}"></script>`;
  let chunk = '';
  return {
    name: POST_FRAME,
    configureServer(server) {
      server.middlewares.use(`/${POST_FRAME}`, (_request, response) => {
        response.setHeader('Content-Type', 'text/html').end(html(entry));
      });
    },
    buildStart() {
      if (this.environment.mode === 'build')
        chunk = this.emitFile({ type: 'chunk', id: join(projectRoot, entry) });
    },
    generateBundle() {
      this.emitFile({
        type: 'asset',
        fileName: POST_FRAME,
        source: html(this.getFileName(chunk), policyTag('')),
      });
    },
  };
}

function policyTag(html: string): string {
  return `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />`;
}

/** A host serves it at any depth, so it can refer to no other file. */
function notFoundPage(): Plugin {
  return {
    name: 'not-found-page',
    async generateBundle() {
      const html = await readFile(join(import.meta.dirname, NOT_FOUND_PAGE), 'utf8');

      this.emitFile({
        type: 'asset',
        fileName: NOT_FOUND_PAGE,
        source: html.replace('<head>', `<head>${policyTag(html)}`),
      });
    },
  };
}

function offline(): Plugin {
  return {
    name: 'offline',
    async writeBundle({ dir }) {
      if (dir) await writeServiceWorker(dir);
    },
  };
}

/** The worker names every file and a hash of them all, so any change to the site changes it. */
export async function writeServiceWorker(site: string): Promise<void> {
  const entries = await readdir(site, { recursive: true, withFileTypes: true });
  const files = entries
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    // Hosts may serve 404.html with that status, which would fail the whole download.
    .filter((file) => file !== SERVICE_WORKER && file !== NOT_FOUND_PAGE)
    .sort();
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(await readFile(join(site, file)));
  const deployment = JSON.stringify({ id: hash.digest('hex').slice(0, 16), files });
  await writeFile(
    join(site, SERVICE_WORKER),
    await bundle('src/workers/offline.worker.ts', { DEPLOYMENT: deployment }),
  );
}
