import { createHash } from 'node:crypto';
import type { HtmlTagDescriptor, Plugin } from 'vite';
import { FRAME_PAGE } from '../../src/share/embed-contract';

const inlineScript = /<script(?![^>]*\ssrc=)[^>]*>([\s\S]*?)<\/script>/g;

/**
 * A worker that is loaded from a URL does not inherit the page's policy, so the page can forbid
 * `eval` while the run worker executes generated code.
 */
export function policyFor(html: string): string {
  const hashes = [...html.matchAll(inlineScript)].map(
    ([, code]) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  return [
    "default-src 'self'",
    ["script-src 'self' 'wasm-unsafe-eval'", ...hashes].join(' '),
    // Monaco writes style elements, and draws its squiggles with data URLs.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

function policyTag(policy: string): HtmlTagDescriptor {
  return { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: policy } };
}

/** In a sandboxed frame WebKit's 'self' matches nothing, so this writes the tag with the site's origin beside it. */
function policyScript(policy: string): HtmlTagDescriptor {
  const content = `${JSON.stringify(policy)}.replaceAll("'self'","'self' "+location.origin)`;
  return {
    tag: 'script',
    children: `document.head.append(Object.assign(document.createElement("meta"),{httpEquiv:"Content-Security-Policy",content:${content}}))`,
  };
}

/** Puts the policy in each built page, since a static host may send no headers of ours. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler: (html, { path }) => [
        {
          ...(path === `/${FRAME_PAGE}` ? policyScript : policyTag)(policyFor(html)),
          injectTo: 'head-prepend',
        },
      ],
    },
  };
}
