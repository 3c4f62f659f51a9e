/** The page's side of the hidden frame, which starts at the first question. */

import {
  POST_GREETING,
  POST_FRAME,
  type Answers,
  type Question,
  type Reply,
  type Request,
} from '../protocol';
import type { Output } from '../../../workers/run-protocol';
import { element } from '../../dom';

export type Checker = <Ask extends keyof Answers>(
  ask: Ask,
  question: Question,
  onOutput?: (output: Output[]) => void,
) => Promise<Answers[Ask]>;

/** A frame that is blocked or missing loads like any other, and then says nothing. */
const GREETING_LIMIT_MS = 30_000;

function connect(site: string): Promise<MessagePort> {
  const address = new URL(POST_FRAME, site);
  const frame = element('iframe', { src: address.href, title: 'Selfplay’s checker' });
  frame.style.setProperty('display', 'none', 'important');
  const listening = new AbortController();
  return new Promise<MessagePort>((resolve, reject) => {
    addEventListener(
      'message',
      ({ source, origin, data, ports }) => {
        if (source === frame.contentWindow && origin === address.origin && data === POST_GREETING)
          resolve(ports[0]);
      },
      { signal: listening.signal },
    );
    frame.onload = () =>
      setTimeout(() => {
        if (listening.signal.aborted) return;
        frame.remove();
        reject(new Error(`The checker could not be loaded from ${address.origin}.`));
      }, GREETING_LIMIT_MS);
    // Routers replace the <body>.
    document.documentElement.append(frame);
  }).finally(() => listening.abort());
}

export function createChecker(site: string): Checker {
  const waiting = new Map<number, (reply: Reply) => void>();
  let connection: Promise<MessagePort> | null = null;
  let requests = 0;

  return async (ask, question, onOutput) => {
    const port = await (connection ??= connect(site)).catch((error: unknown) => {
      connection = null;
      throw error;
    });
    port.onmessage ??= ({ data }: MessageEvent<Reply>) => waiting.get(data.id)?.(data);
    const request: Request = { id: ++requests, ask, ...question };
    return new Promise((resolve, reject) => {
      waiting.set(request.id, (reply) => {
        if ('output' in reply) return onOutput?.(reply.output);
        waiting.delete(request.id);
        if ('failure' in reply) reject(new Error(reply.failure));
        else resolve(reply.answer as Answers[typeof ask]);
      });
      port.postMessage(request);
    });
  };
}
