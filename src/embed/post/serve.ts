/** The hidden frame of a post. A page on another origin cannot start our workers, so this does it. */
import type { PostService } from '../../service/post/protocol';
import {
  parseQuestion,
  POST_GREETING,
  type Answers,
  type Question,
  type Reply,
  type Request,
} from './protocol';
import { permalink } from '../../share/permalink';
import { createWorkerClient } from '../../workers/worker-client';
import { createRunner } from '../../workers/run-client';
import type { Output } from '../../workers/run-protocol';

type Handlers = {
  [Ask in keyof Answers]: (question: Question, onOutput: (output: Output[]) => void) => Promise<Answers[Ask]>;
};

function createHandlers(): Handlers {
  const ask = createWorkerClient<PostService & { ping(): void }>(
    () =>
      new Worker(new URL('../../workers/post.worker.ts', import.meta.url), { type: 'module', name: 'post' }),
  );
  const runner = createRunner();
  // Stop may be pressed while the program is still being assembled.
  let stops = 0;
  return {
    analyze: ({ post }) => ask((service) => service.analyzePost(post)),
    hover: ({ post, block, offset }) => ask((service) => service.hoverInPost(post, block, offset)),
    complete: ({ post, block, offset }) => ask((service) => service.completeInPost(post, block, offset)),
    signature: ({ post, block, offset }) =>
      ask((service) => service.signatureHelpInPost(post, block, offset)),
    link: async ({ post, block }) =>
      permalink(new URL('.', location.href).href, await ask((service) => service.assemble(post, block))),
    async run({ post, block }, onOutput) {
      const stopsBefore = stops;
      const program = await ask((service) => service.assemble(post, block));
      return new Promise((onEnd) => {
        runner.run(program, { onOutput, onEnd });
        if (stops !== stopsBefore) runner.stop();
      });
    },
    async stop() {
      stops++;
      runner.stop();
    },
  };
}

const handlers = createHandlers();
const { port1, port2 } = new MessageChannel();
const reply = (message: Reply): void => port1.postMessage(message);
port1.onmessage = ({ data }: MessageEvent<Request | null>) => {
  if (!data) return;
  const [{ id, ask }, question] = [data, parseQuestion(data)];
  if (!question || !Object.hasOwn(handlers, ask)) return reply({ id, failure: 'The request is malformed.' });
  handlers[ask](question, (output) => reply({ id, output })).then(
    (answer) => reply({ id, answer }),
    (error: Error) => reply({ id, failure: error.message }),
  );
};
parent.postMessage(POST_GREETING, '*', [port2]);
