import type { Page } from '@playwright/test';

/** Counts the page's requests to its workers that have no answer yet. */
function countRequests() {
  const open = (window.openRequests = new Set());
  const { postMessage } = Worker.prototype;
  const answered = ({ data }) => open.delete(data?.id);
  Worker.prototype.postMessage = function (message, ...rest) {
    this.addEventListener('message', answered);
    if (message?.type === 'APPLY') open.add(message.id);
    postMessage.call(this, message, ...rest);
  };
}

/**
 * Types as a person does. Between two keys a person leaves the editor time to answer, so this waits for
 * the answers and not for the clock: on a busy machine it tests the same thing, and on an idle one it is quick.
 */
export class Typist {
  /** How many lines ended in a word for which a list of suggestions was showing. */
  listsAtLineEnds = 0;

  private constructor(readonly page: Page) {}

  /** Before the page is opened. */
  static async at(page: Page) {
    await page.addInitScript(countRequests);
    return new Typist(page);
  }

  get list() {
    return this.page.locator('.suggest-widget:visible');
  }

  /** Until the editor has asked what it would, and has drawn the answers. Gives whether the list shows. */
  pause() {
    return this.page.evaluate(async () => {
      // Monaco asks for suggestions 10 ms after a key, and timers fire in their order.
      do await new Promise((resolve) => setTimeout(resolve, 15));
      while (window.openRequests.size > 0);
      return document.querySelector('.suggest-widget .monaco-list-row')?.checkVisibility() ?? false;
    });
  }

  /** From now on, a timer of half a second or more runs only as far as the returned function lets time pass. */
  async takeOverLongTimers() {
    await this.page.evaluate(() => {
      const [schedule, cancel] = [setTimeout, clearTimeout];
      const timers = new Map();
      window.setTimeout = (work, delay, ...rest) => {
        if (!(delay >= 500)) return schedule(work, delay, ...rest);
        const id = schedule(() => {});
        timers.set(id, { left: delay, work: () => work(...rest) });
        return id;
      };
      window.clearTimeout = (id) => (timers.delete(id), cancel(id));
      window.letPass = (time) => {
        for (const [id, timer] of new Map(timers))
          if ((timer.left -= time) <= 0 && timers.delete(id)) timer.work();
      };
    });
    return (milliseconds: number) => this.page.evaluate((time) => window.letPass(time), milliseconds);
  }

  async press(...keys: string[]) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.pause();
    }
  }

  /** Key by key, with a pause after each. */
  async type(text: string) {
    for (const character of text) {
      await (character === '\t' ? this.page.keyboard.press('Tab') : this.page.keyboard.type(character));
      await this.pause();
    }
  }

  /**
   * A whole program, closing brackets included, leaving the indentation to the editor. Monaco takes a run of
   * letters as it does single keys, so only brackets, quotes and a line's last letter go singly, and the pauses are before and after that letter.
   */
  async typeProgram(text: string) {
    const { keyboard } = this.page;
    for (const line of text.split('\n').map((each) => each.trim())) {
      const last = line.startsWith('//') ? '' : (/\w$/.exec(line)?.[0] ?? '');
      const runs = line
        .slice(0, line.length - last.length)
        .match(/^\/\/.*|[)\]}"'`]|[^()[\]{}"'`]*[([{]|[^()[\]{}"'`]+/g);
      for (const run of runs ?? []) await keyboard.insertText(run);
      if (last) {
        if (await this.pause()) this.listsAtLineEnds++;
        await this.type(last);
      }
      await keyboard.press('Enter');
    }
  }
}
