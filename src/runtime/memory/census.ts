/**
 * Estimates how much a program keeps, which a worker cannot ask its engine. Some of the objects that the
 * program makes are watched, each standing for the bytes made since the one before. A census has the
 * engine collect its garbage, and counts those that are left.
 */

/** The mean. The distance varies, so that it does not fall into step with a loop. */
const BYTES_PER_SAMPLE = 32 << 20;
const SPARE_TAGS = 4096;
/** V8 collects all garbage before it refuses a buffer. Chromium tries for the first size, and Node for both. */
const IMPOSSIBLE_BYTES = [2 ** 35 - 8, 2 ** 52];

/** Lives as long as the object that it is tied to. */
interface Tag {
  object: object | null;
}

interface Sample {
  tag: WeakRef<Tag>;
  bytes: number;
}

/**
 * Making or reading a `WeakRef` keeps its target until the current task ends, and a run is one task. So
 * they are made ahead, for tags, and each is read only once. Oldest first.
 */
const spare: [Tag, WeakRef<Tag>][] = [];

export function restockTags(): void {
  while (spare.length < SPARE_TAGS) {
    const tag = { object: null };
    spare.push([tag, new WeakRef(tag)]);
  }
}

restockTags();

function collectGarbage(): boolean {
  return IMPOSSIBLE_BYTES.some((size) => {
    const canary = takeLooseTag();
    try {
      void new ArrayBuffer(size);
    } catch {
      // Expected.
    }
    return canary !== undefined && canary.deref() === undefined;
  });
}

/** In a call of its own, so that no live frame holds the tag. */
function takeLooseTag(): WeakRef<Tag> | undefined {
  return spare.shift()?.[1];
}

export class Census {
  /** The caller subtracts what the program makes, and calls `sample` when this is negative. */
  untilSample = BYTES_PER_SAMPLE;
  /** What was kept at the last census, and all that was made since. */
  bytes = 0;
  /** Until the engine fails to collect when asked, or the tags run out. */
  isWorking = true;
  private distance = BYTES_PER_SAMPLE;
  private samples: Sample[] = [];
  private readonly tags = new WeakMap<object, Tag>();

  private watch(object: object, bytes: number): void {
    const entry = spare.shift();
    if (entry === undefined) return;
    entry[0].object = object;
    this.tags.set(object, entry[0]);
    this.samples.push({ tag: entry[1], bytes });
    this.bytes += bytes;
  }

  sample(object: object): void {
    if (this.isWorking) this.watch(object, this.distance - this.untilSample);
    this.untilSample = this.distance = Math.floor(BYTES_PER_SAMPLE * (0.5 + Math.random()));
  }

  /** Whether it worked. If so, `bytes` is now what the program keeps. */
  take(): boolean {
    this.isWorking = collectGarbage();
    this.bytes = 0;
    for (const sample of this.samples.splice(0)) {
      const tag = sample.tag.deref();
      if (tag === undefined) continue;
      if (this.isWorking) this.watch(tag.object!, sample.bytes);
      tag.object = null;
    }
    return this.isWorking;
  }
}
