/** One run of a block, at the pace of its sleeps, as in the playground. */
import { appendOutput, type OutputBlock } from '../../../ui/run/output-blocks';
import { createPictureReader } from '../../../ui/run/pictures';
import { createReplay } from '../../../ui/run/replay';
import type { Outcome } from '../../../workers/run-protocol';
import type { PostLink, RunState } from './state';

/** Returns what stops it. */
export function startRun(post: PostLink, text: string, report: (run: RunState) => void): () => void {
  const pictures = createPictureReader();
  let output: OutputBlock[] = [];
  let isWorking = true;
  const replay = createReplay({
    onOutput: (chunks) =>
      report({ text, output: (output = appendOutput(output, pictures.read(chunks))), outcome: null }),
    onEnd: (outcome) => report({ text, output: appendOutput(output, pictures.end()), outcome }),
  });
  report({ text, output, outcome: null });
  void post
    .ask('run', 0, replay.add)
    .catch(({ message }: Error): Outcome => ({ kind: 'failed', message }))
    .then((outcome) => {
      isWorking = false;
      replay.end(outcome);
    });
  return () => {
    // Once this program has ended, the worker may be running another block's.
    if (isWorking) void post.ask('stop');
    isWorking = false;
    replay.stop();
  };
}
