/** Measures how posts that were written without Selfplay fare: see README.md. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { applyEdits } from '../../src/service/editing/edits';
import { checkLayout, layOutBlock } from '../../src/service/post/block-check';
import { createPostService } from '../../src/service/post/post-service';
import type { BlockAnalysis, Post } from '../../src/service/post/protocol';
import { readFragment } from '../../src/snippet/post/fragment';
import { toBlock } from '../../src/snippet/post/layout';
import { declaredBy } from '../../src/snippet/post/names';
import { readStory } from '../../src/snippet/post/story';
import { createStandardLibrary } from '../../src/stdlib/library';
import { indexLines, lineAt } from '../../src/syntax/lines';
import type { Node } from '../../src/syntax/tree/ast';
import { walk } from '../../src/syntax/tree/walk';
import { readFromDisk } from '../stdlib/disk';
import { type Article, digest, readCollection } from './collection';
import { type Seed, seedsIn } from './seeds';

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    'held-out': { type: 'boolean' },
    unlabelled: { type: 'boolean' },
    seeds: { type: 'boolean' },
    list: { type: 'boolean' },
  },
});

const library = createStandardLibrary(readFromDisk);

/** By `post.md:line`: why a red block is red. */
const labels = new Map(
  [
    ...readFileSync(new URL('labels.txt', import.meta.url), 'utf8').matchAll(
      /^(\S+:\d+) (meant|mistake|false)\b/gm,
    ),
  ].map(([, place, label]) => [place, label]),
);

type Count = (what: string, amount?: number) => void;

function isRed({ problems }: BlockAnalysis): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

function inferredNames(node: Node): Node[] {
  if (node.kind === 'ValueSpec') return node.type === null ? node.names : [];
  if (node.kind === 'RangeStmt') return node.defines ? node.variables : [];
  return node.kind === 'Assignment' ? declaredBy(node) : [];
}

/** One seed of each kind, picked by the block's text. */
function sample(seeds: Seed[], text: string): Seed[] {
  return [...new Set(seeds.map(({ kind }) => kind))].map((kind) => {
    const alike = seeds.filter((seed) => seed.kind === kind);
    return alike[digest(kind + text).readUInt16BE() % alike.length];
  });
}

function show(place: string, verdict: string, text: string, { problems }: BlockAnalysis): void {
  if (!options.list) return;
  const lines = indexLines(text);
  console.log(`${place} ${verdict}`);
  if (problems.length === 0) console.log(`\t| ${text.split('\n').slice(0, 3).join('\n\t| ')}`);
  for (const { from, message } of problems.slice(0, 3)) {
    console.log(`\t${message.split('\n')[0]}\n\t| ${text.split('\n')[lineAt(lines, from) - 1].trim()}`);
  }
}

async function measure({ path, blocks }: Article, count: Count): Promise<void> {
  const service = createPostService(library);
  const post: Post = { blocks, dialect: 'proposal' };
  const fragments = blocks.map(({ text }) => readFragment(text));
  const story = readStory(fragments);
  count('posts');
  for (const [block, analysis] of (await service.analyzePost(post)).entries()) {
    const { text, line } = blocks[block];
    const place = `${path}:${line}`;
    const label = labels.get(place) ?? 'not labelled';
    count('blocks');
    if (label === 'meant' && !isRed(analysis)) {
      count('meant error not shown');
      show(place, 'meant error not shown', text, analysis);
    }
    if (analysis.kind === 'not-go') {
      count('not Go');
      show(place, 'not Go', text, analysis);
      continue;
    }
    if (isRed(analysis)) {
      count(`red: ${label}`);
      show(place, `red: ${label}`, text, analysis);
    }
    count('runnable', Number(analysis.runnable));

    const layout = await layOutBlock(library, story, fragments[block], block);
    const { program } = await checkLayout(library, layout, fragments[block], 'proposal');
    const { files } = program.snippet;
    for (const file of files) {
      walk(file, (node) => {
        if (node.kind === 'ConstDecl') return false;
        for (const name of inferredNames(node)) {
          const isAssigned = name.kind === 'Ident' && (name.name === '_' || program.info.uses.has(name));
          if (!isAssigned && toBlock(layout, name.from) !== null) count('variables');
        }
        return true;
      });
    }
    count('hints', analysis.hints.length);

    const hasUnknown = program.diagnostics.some(
      ({ code }) => code === 'undefined' || code === 'broken-import',
    );
    if (!options.seeds || hasUnknown || isRed(analysis) || files.length !== 1) continue;
    for (const seed of sample(seedsIn(files[0], layout), text)) {
      const seeded = applyEdits(text, [seed]);
      const after = (
        await service.analyzePost({ ...post, blocks: post.blocks.with(block, { text: seeded }) })
      )[block];
      count('seeded');
      count('seeded and found', Number(isRed(after)));
      if (!isRed(after))
        show(place, `missed: ${seed.kind}`, seeded.slice(seeded.lastIndexOf('\n', seed.from - 1) + 1), after);
    }
  }
}

if (folders.length === 0) {
  console.error('usage: tsx scripts/posts/main.ts [--held-out] [--unlabelled] [--seeds] [--list] FOLDER...');
  process.exit(2);
}
for (const folder of folders) {
  const counts = new Map<string, number>();
  const count: Count = (what, amount = 1) => void counts.set(what, (counts.get(what) ?? 0) + amount);
  const half = options['held-out'] ? 'held-out' : 'tuning';
  for (const article of readCollection(folder, half, options.unlabelled ?? false))
    await measure(article, count);
  console.log(
    `${folder}, ${half} half: ${[...counts]
      .sort()
      .map(([what, amount]) => `${what} ${amount}`)
      .join(', ')}`,
  );
}
