import type { CheckedProgram } from '../../checker/result';
import type { Dialect } from '../../dialects';
import { directivesOf } from '../../snippet/post/cut';
import { type Fragment, readFragment } from '../../snippet/post/fragment';
import { type Layout, spanInBlock, toFile } from '../../snippet/post/layout';
import { MAX_BLOCKS, MAX_CHECKED_LENGTH } from '../../snippet/post/limits';
import { piecesInSight } from '../../snippet/post/plan';
import { readStory, type Story } from '../../snippet/post/story';
import type { StandardLibrary } from '../../stdlib/library';
import { lineEnd, lineStart } from '../../syntax/lines';
import { analyze } from '../analysis';
import { complete } from '../editing/completion';
import { hover } from '../editing/hover';
import { signatureHelp } from '../editing/signature-help';
import type { Snippet, Span } from '../protocol';
import { checkAfresh, createSession } from '../session';
import { assemble, type Assembled } from './assemble';
import { type Checked, checkLayout, findingsIn, layOutBlock } from './block-check';
import { withExpectations } from './expectations';
import type { BlockAnalysis, Post, PostService } from './protocol';
import { createRecent } from './recent';

interface Reading {
  post: Post;
  fragments: Fragment[];
  story: Story;
  /** How much more text may be checked. */
  allowance: number;
}

const NOTHING = { problems: [], hints: [], queries: [], selfMarks: [], runnable: false };

class TooLarge extends Error {}

function dialectOf({ blocks, dialect }: Post, block: number): Dialect {
  return blocks[block].dialect ?? directivesOf(blocks[block].text).dialect ?? dialect;
}

function spend(reading: Reading, { length }: string): void {
  reading.allowance -= length;
  if (reading.allowance < 0) throw new TooLarge('its blocks need too much of one another');
}

function hasSomethingToRun({ story, fragments }: Reading, block: number): boolean {
  const { kind, gaps, parts } = fragments[block];
  const isInDeclaration = ({ from }: Span): boolean =>
    parts.some(
      ({ code, kind }) => code.from < from && from < code.to && kind !== 'statement' && kind !== 'define',
    );
  if (!gaps.every(isInDeclaration)) return false;
  return (
    kind === 'files' ||
    story.pieces[block].some(
      ({ part }) => part.kind === 'statement' || part.kind === 'define' || part.declares[0]?.name === 'main',
    )
  );
}

export function createPostService(library: StandardLibrary): PostService {
  const recentFragments = createRecent<Fragment>();
  const recentChecks = createRecent<Promise<Checked>>();
  const recentPrograms = createRecent<Promise<CheckedProgram>>();

  function read(post: Post): Reading {
    const fragments = post.blocks
      .slice(0, MAX_BLOCKS)
      .map(({ text }) => recentFragments.get(text, () => readFragment(text)));
    return { post, fragments, story: readStory(fragments), allowance: MAX_CHECKED_LENGTH };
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
    if (kind === 'not-go') return { ...written, isWhole: false };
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
    const { kind, text } = reading.fragments[block];
    if (kind === 'not-go') return { ...NOTHING, kind };
    if (reading.allowance < 0) spend(reading, text);
    const { layout, checked } = await check(reading, block);
    const { excused, ...analysis } = findingsIn(layout, reading.story, reading.fragments[block], checked);
    const problems = withExpectations(text, analysis.problems, excused);
    const mayRun =
      hasSomethingToRun(reading, block) &&
      !problems.some(({ severity }) => severity === 'error') &&
      !excused.some(({ code }) => code === 'undefined');
    const runnable = mayRun && (await assembleBlock(reading, block)).isWhole;
    return { ...analysis, problems, kind: kind === 'files' ? 'program' : kind, runnable };
  }

  async function failure(text: string, error: unknown): Promise<BlockAnalysis> {
    const { problems } = await analyze(
      { library, check: () => Promise.reject(error) },
      { text, dialect: 'go' },
    );
    const limit = error instanceof TooLarge && {
      code: 'too-large' as const,
      message: `the post is too large to check this block: ${error.message}`,
      notes: [],
    };
    return {
      ...NOTHING,
      kind: 'fragment',
      problems: problems.map((problem) => ({ ...problem, ...limit, expected: false })),
    };
  }

  /** The block among all that it could name. An empty line gets a name, to be a statement. */
  async function forEditing(
    post: Post,
    block: number,
    offset: number,
  ): Promise<{ layout: Layout; snippet: Snippet; at: number } | null> {
    const { text } = post.blocks[block];
    const isEmptyLine = text.slice(lineStart(text, offset), lineEnd(text, offset)).trim() === '';
    const typed = isEmptyLine ? `${text.slice(0, offset)}_${text.slice(offset)}` : text;
    const { story, fragments } = read({ ...post, blocks: post.blocks.with(block, { text: typed }) });
    if (block >= fragments.length) return null;
    const layout = await layOutBlock(library, story, fragments[block], block, piecesInSight(story, block));
    const at = toFile(layout, offset);
    return at === null
      ? null
      : { layout, snippet: { text: layout.text, dialect: dialectOf(post, block) }, at };
  }

  return {
    async analyzePost(post) {
      for (const recent of [recentFragments, recentChecks, recentPrograms]) recent.age();
      const reading = read(post);
      const analyses: BlockAnalysis[] = [];
      for (const [block, { text }] of post.blocks.entries()) {
        analyses.push(await analyzeBlock(reading, block).catch((error) => failure(text, error)));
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

    async completeInPost(post, block, offset) {
      const site = await forEditing(post, block, offset);
      const answer = site && (await complete(createSession(library), site.snippet, site.at));
      const span = answer && spanInBlock(site.layout, answer);
      if (span === null) return null;
      const isEmpty =
        post.blocks[block].text.slice(span.from, span.to) !==
        site!.snippet.text.slice(answer!.from, answer!.to);
      // Standard imports are implied.
      const items = answer!.items.map((item) => ({ ...item, extraEdits: [] }));
      return { from: span.from, to: isEmpty ? span.from : span.to, items };
    },

    async signatureHelpInPost(post, block, offset) {
      const site = await forEditing(post, block, offset);
      return site && signatureHelp(createSession(library), site.snippet, site.at);
    },

    async assemble(post, block) {
      const { text, dialect } = await assembleBlock(read(post), block);
      return { text, dialect };
    },
  };
}
