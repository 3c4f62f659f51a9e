/** Keeps the page's blocks, as they come and go, in step with one checker. */
import { DEFAULT_DIALECT, isDialect } from '../../../dialects';
import type { BlockAnalysis, Post } from '../../../service/post/protocol';
import { findFences, watchFences, type Fence } from '../../markup/find-blocks';
import { stillFits } from '../../markup/mount';
import { watchColours } from '../../markup/scheme';
import { createBlock, type Block } from '../block/block';
import type { PostLink } from '../block/state';
import { createChecker } from './checker';
import { place, release, type Placement } from './placement';
import { readSource, type Source } from './source';

/** Matches any of the forms, with `go` or `golang`, in either case, for the `#`. */
function namingGo(...forms: string[]): string {
  const selectors = forms.flatMap((form) => ['go', 'golang'].map((name) => `[${form.replace('#', name)} i]`));
  return `:is(${selectors.join()})`;
}

/** What generators make of a fence. */
const GO_BLOCKS = [
  `pre${namingGo('class~=#', 'class~=language-#', 'lang=#', 'data-lang=#', 'data-language=#')}`,
  `pre>code${namingGo('class~=language-#', 'class~=lang-#', 'data-lang=#')}`,
  `div${namingGo('class~=language-#', 'class~=highlight-#', 'class~=highlight-source-#')} pre`,
].join();

function isSameWork(a: Source, b: Source): boolean {
  return (
    a.reading.text === b.reading.text && a.isHidden === b.isHidden && a.fence.wrapper === b.fence.wrapper
  );
}

function isSameMarkup({ reading: a }: Source, { reading: b }: Source): boolean {
  return (
    a.nodes.length === b.nodes.length && a.nodes.every(({ node }, index) => node === b.nodes[index].node)
  );
}

/** Warnings are for whoever writes the code, and a reader who mends an intended error has made no mistake. */
function forReader(analysis: BlockAnalysis, block: Block, isPostChanged: boolean): BlockAnalysis {
  const problems = analysis.problems.filter(({ code, severity }) =>
    severity === 'error' ? code !== 'missing-error' || !isPostChanged : block.state.edits !== null,
  );
  return { ...analysis, problems };
}

export function startPage(site: string, options: DOMStringMap): void {
  const [blockSelector, postSelector] = [options.selector || GO_BLOCKS, options.post || 'article'];
  // A selector that is none throws here, once.
  document.querySelector(postSelector);
  const checker = createChecker(site);
  const asked = options.dialect?.toLowerCase();
  const dialect = isDialect(asked) ? asked : DEFAULT_DIALECT;
  const sizes = new ResizeObserver(() => requestAnimationFrame(draw));
  let placements = new Map<Element, Placement>();
  /** A page that lists several posts has several programs. */
  let posts: Block[][] = [];
  /** The last answer about each, by its text. Hydration replaces the blocks with others that say the same. */
  let answers = new Map<string, BlockAnalysis[]>();
  let isChecking = false;

  const postOf = (blocks: Block[]): Post => ({ dialect, blocks: blocks.map((block) => block.content()) });
  const keyOf = (blocks: Block[]): string => JSON.stringify(postOf(blocks));

  function draw(): void {
    place([...placements.values()], sizes);
  }

  function showAnswers(): void {
    for (const blocks of posts) {
      const isChanged = blocks.some(({ state }) => state.edits || state.dialect);
      answers
        .get(keyOf(blocks))
        ?.forEach((analysis, index) => blocks[index].checked(forReader(analysis, blocks[index], isChanged)));
    }
    draw();
  }

  /** One check runs at a time, and what the reader types meanwhile is checked next. */
  async function check(): Promise<void> {
    showAnswers();
    if (isChecking || document.readyState === 'loading') return;
    isChecking = true;
    for (let blocks; (blocks = posts.find((post) => !answers.has(keyOf(post))));) {
      const key = keyOf(blocks);
      try {
        const answer = await checker('analyze', { post: postOf(blocks), block: 0, offset: 0 });
        const current = new Set(posts.map(keyOf));
        answers = new Map([...answers, [key, answer] as const].filter(([known]) => current.has(known)));
        showAnswers();
      } catch (error) {
        const failure = (error as Error).message;
        console.warn(`Selfplay: ${failure}`);
        for (const block of blocks) block.change({ failure });
        break;
      }
    }
    isChecking = false;
  }

  function linkFor(self: () => Block): PostLink {
    const siblings = (): Block[] => posts.find((blocks) => blocks.includes(self())) ?? [];
    return {
      dialect,
      mentionsSelf: () => siblings().some(({ state }) => /\bself\b/.test(state.source.reading.text)),
      cut: () => self().state.source.setUp.length,
      recheck: () => void check(),
      ask(ask, offset = 0, onOutput) {
        const [blocks, cut] = [siblings(), self().state.source.setUp.length];
        return checker(
          ask,
          { post: postOf(blocks), block: blocks.indexOf(self()), offset: offset + cut },
          onOutput,
        );
      },
    };
  }

  function placementOf(fence: Fence): Placement {
    const [source, known] = [readSource(fence, options), placements.get(fence.pre)];
    if (!known || !isSameWork(known.block.state.source, source)) {
      const block: Block = createBlock(
        source,
        linkFor(() => block),
      );
      return { block, mounted: null, measuredAs: null };
    }
    if (known.mounted && !stillFits(known.mounted, fence)) release(known, sizes);
    // A highlighter in the browser may come after us.
    if (!isSameMarkup(known.block.state.source, source)) known.measuredAs = null;
    known.block.change({ source });
    return known;
  }

  watchFences(() => {
    const found = new Map(findFences(blockSelector).map((fence) => [fence.pre, placementOf(fence)]));
    for (const [pre, placement] of placements) if (found.get(pre) !== placement) release(placement, sizes);
    placements = found;
    const byArticle = new Map<Element | null, Block[]>();
    for (const [pre, { block }] of found) {
      const article = pre.closest(postSelector);
      if (!block.state.source.isLeftOut) byArticle.set(article, [...(byArticle.get(article) ?? []), block]);
    }
    posts = [...byArticle.values()];
    void check();
  });
  watchColours(draw);
  document.fonts.addEventListener('loadingdone', () => {
    for (const placement of placements.values()) placement.measuredAs = null;
    draw();
  });
}
