import type { CheckedProgram } from '../../checker/result';
import { directivesOf, directiveWords, whyNoDirective } from '../../snippet/post/cut';
import { type Fragment, readFragment } from '../../snippet/post/fragment';
import { type Layout, spanInBlock, toFile } from '../../snippet/post/layout';
import { MAX_BLOCKS, MAX_PARTS } from '../../snippet/post/limits';
import type { StandardLibrary } from '../../stdlib/library';
import { lineEnd } from '../../syntax/lines';
import { analyze } from '../analysis';
import { hover } from '../editing/hover/hover';
import type { Snippet } from '../protocol';
import { checkAfresh } from '../session';
import { assemble, type Assembled, hasSomethingToRun } from './assemble';
import { type Checked, checkLayout, findingsIn, layOutBlock } from './block-check';
import { completeInBlock, signatureHelpInBlock } from './editing';
import { postError, withExpectations } from './expectations';
import type { BlockAnalysis, BlockProblem, Post, PostService } from './protocol';
import { dialectOf, type Reading, readPost, spend, TooLarge } from './reading';
import { createRecent } from './recent';

const NOTHING = { hints: [], queries: [], selfMarks: [], runnable: false };

function directiveProblems(text: string): BlockProblem[] {
  const complaint = whyNoDirective(directiveWords(text));
  return complaint === null
    ? []
    : [postError({ from: 0, to: lineEnd(text, 0) }, 'invalid-directive', complaint)];
}

/** A check is remembered by the text that was laid out for it, so an edit redoes only those that it changes. */
export function createPostService(library: StandardLibrary): PostService {
  const recentFragments = createRecent<Fragment>();
  const recentChecks = createRecent<Promise<Checked>>();
  const recentPrograms = createRecent<Promise<CheckedProgram>>();

  function read(post: Post): Reading {
    return readPost(post, (text) => recentFragments.get(text, () => readFragment(text)));
  }

  async function check(reading: Reading, block: number): Promise<{ layout: Layout; checked: Checked }> {
    const fragment = reading.fragments[block];
    const dialect = dialectOf(reading.post, block);
    const layout = await layOutBlock(library, reading.story, fragment, block);
    spend(reading, layout.text);
    const key = `${dialect} ${fragment.kind} ${layout.text}`;
    return {
      layout,
      checked: await recentChecks.get(key, () => checkLayout(library, layout, fragment, dialect)),
    };
  }

  async function assembleBlock(reading: Reading, block: number): Promise<Assembled> {
    const { post, story, fragments } = reading;
    const written = { text: post.blocks[block].text, dialect: dialectOf(post, block) };
    const checkWhole = (snippet: Snippet): Promise<CheckedProgram> => {
      spend(reading, snippet.text);
      return recentPrograms.get(`${snippet.dialect} ${snippet.text}`, () => checkAfresh(library, snippet));
    };
    const kind = fragments.at(block)?.kind ?? 'not-go';
    if (kind === 'not-go' || kind === 'too-large') return { ...written, isWhole: false };
    if (kind !== 'fragment') {
      const isWhole = (await checkWhole(written)).diagnostics.every(({ severity }) => severity !== 'error');
      if (isWhole || kind === 'files') return { ...written, isWhole };
    }
    const hiddenBlocks = new Set(
      post.blocks.flatMap(({ text, hidden }, i) => (hidden || directivesOf(text).hidden ? i : [])),
    );
    return assemble({ library, story, hiddenBlocks, check: checkWhole }, block, written.dialect);
  }

  async function analyzeBlock(reading: Reading, block: number): Promise<BlockAnalysis> {
    if (block >= MAX_BLOCKS) throw new TooLarge(`the limit is ${MAX_BLOCKS} blocks`);
    const fragment = reading.fragments[block];
    const { kind, text } = fragment;
    if (kind === 'not-go')
      return { ...NOTHING, kind, problems: directivesOf(text).ignore ? [] : withExpectations(text, [], []) };
    if (kind === 'too-large')
      throw new TooLarge(`a block may hold ${MAX_PARTS} declarations and statements, and 1 MiB`);
    spend(reading, text);
    const { layout, checked } = await check(reading, block);
    const { excused, ...analysis } = findingsIn(layout, reading.story, fragment, checked);
    const problems = [...directiveProblems(text), ...withExpectations(text, analysis.problems, excused)];
    const mayRun =
      hasSomethingToRun(fragment) &&
      !problems.some(({ severity }) => severity === 'error') &&
      !excused.some(({ code }) => code === 'undefined' || code === 'not-an-expression');
    const runnable = mayRun && (await assembleBlock(reading, block)).isWhole;
    return { ...analysis, problems, kind: kind === 'files' ? 'program' : kind, runnable };
  }

  async function failureOf(text: string, error: unknown): Promise<BlockProblem> {
    if (error instanceof TooLarge)
      return postError({ from: 0, to: lineEnd(text, 0) }, 'too-large', error.message);
    const { problems } = await analyze(
      { library, check: () => Promise.reject(error) },
      { text, dialect: 'go' },
    );
    return { ...problems[0], expected: false };
  }

  return {
    async analyzePost(post) {
      for (const recent of [recentFragments, recentChecks, recentPrograms]) recent.age();
      let reading: Reading | undefined;
      const analyses: BlockAnalysis[] = [];
      for (const [block, { text }] of post.blocks.entries()) {
        try {
          analyses.push(await analyzeBlock((reading ??= read(post)), block));
        } catch (error) {
          analyses.push({ ...NOTHING, kind: 'fragment', problems: [await failureOf(text, error)] });
        }
      }
      return analyses;
    },

    async hoverInPost(post, block, offset) {
      const reading = read(post);
      if ((reading.fragments.at(block)?.kind ?? 'not-go') === 'not-go') return null;
      const { layout, checked } = await check(reading, block);
      const at = toFile(layout, offset);
      const answer = at === null ? null : hover(checked.program, at);
      const span = answer && spanInBlock(layout, answer);
      return span && { ...answer, ...span };
    },

    completeInPost: (post, block, offset) => completeInBlock({ library, read, post, block, offset }),
    signatureHelpInPost: (post, block, offset) =>
      signatureHelpInBlock({ library, read, post, block, offset }),

    async assemble(post, block) {
      const { text, dialect } = await assembleBlock(read(post), block);
      return { text, dialect };
    },
  };
}
