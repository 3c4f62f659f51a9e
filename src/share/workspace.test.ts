import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDraftStore } from './draft-store';
import { encodeFragment } from './permalink';
import { BLANK_PROGRAM, createWorkspace } from './workspace';

const EXAMPLES = [
  { id: 'first', text: 'first example', dialect: 'proposal' },
  { id: 'second', text: 'second example', dialect: 'go' },
];
const LINK = encodeFragment({ text: 'linked', dialect: 'extended' });

class FakeStorage {
  room = Infinity;
  constructor(entries = []) {
    this.items = new Map(entries);
  }
  get length() {
    return this.items.size;
  }
  key = (index) => [...this.items.keys()][index] ?? null;
  getItem = (key) => this.items.get(key) ?? null;
  removeItem = (key) => void this.items.delete(key);
  setItem(key, value) {
    const used = [...new Map(this.items).set(key, value).values()].join('').length;
    if (used > this.room) throw new DOMException('full', 'QuotaExceededError');
    this.items.set(key, value);
  }
}

class Tab {
  constructor(
    shared,
    fragment = '',
    { entries = [{ state: null, fragment }], at = 0, own = new FakeStorage() } = {},
  ) {
    Object.assign(this, { shared, entries, at, own });
    this.reload();
  }
  reload() {
    this.drafts = createDraftStore({ shared: this.shared, tab: this.shared && this.own });
    this.model = createWorkspace(EXAMPLES, this.drafts, {
      state: () => this.entries[this.at].state,
      fragment: () => this.fragment,
      push: (state, fragment) => this.entries.splice(++this.at, Infinity, { state, fragment }),
      replace: (state, fragment) => (this.entries[this.at] = { state, fragment }),
    });
    this.do = this.model.actions;
    return this;
  }
  duplicate() {
    return new Tab(this.shared, '', {
      entries: [...this.entries],
      at: this.at,
      own: new FakeStorage(this.own.items),
    });
  }
  go(steps) {
    if (!this.entries[this.at + steps]) return this;
    this.at += steps;
    this.model.historyChanged();
    return this;
  }
  paste(fragment) {
    this.entries.splice(++this.at, Infinity, { state: null, fragment });
    this.model.historyChanged();
  }
  get state() {
    return this.model.state();
  }
  get fragment() {
    return this.entries[this.at].fragment;
  }
  get saved() {
    return this.do
      .listDrafts()
      .map(({ text }) => text)
      .sort();
  }
}

function tabWith(text) {
  const tab = new Tab(new FakeStorage());
  tab.do.setText(text);
  return tab;
}

describe('one tab', () => {
  test('looking around makes no draft', () => {
    const tab = new Tab(new FakeStorage());
    tab.do.openExample('second');
    tab.do.setDialect('extended');
    expect(tab.reload().state).toMatchObject({ exampleId: 'second', dialect: 'extended' });
    expect(tab.saved).toEqual([]);
  });

  test('added types stay with their example, and then with its draft', () => {
    const tab = new Tab(new FakeStorage());
    tab.do.setAddedTypes(['a']);
    expect(tab.reload().state).toMatchObject({ exampleId: 'first', addedTypes: ['a'] });
    expect(tab.saved).toEqual([]);
    tab.do.setText('mine');
    tab.do.setAddedTypes(['a', 'b']);
    expect(new Tab(tab.shared).state.addedTypes).toEqual(['a', 'b']);
    tab.do.openExample('second');
    expect(tab.state.addedTypes).toEqual([]);
    expect(tab.go(-1).state.addedTypes).toEqual(['a', 'b']);
  });

  test('a blank program keeps the dialect, and the draft before it', () => {
    const tab = tabWith('mine');
    tab.do.setDialect('go');
    tab.do.openBlank();
    const blank = { text: BLANK_PROGRAM, dialect: 'go', exampleId: null, draftBehind: { text: 'mine' } };
    expect(tab.reload().state).toMatchObject(blank);
    tab.do.setText('new');
    expect(tab.saved).toEqual(['mine', 'new']);
  });

  test('edits make one draft and no history, across reloads and visits', () => {
    const tab = tabWith('a');
    tab.do.setDialect('go');
    tab.reload().do.setText('ab');
    expect(tab.entries).toHaveLength(1);
    const next = new Tab(tab.shared);
    expect(next.state).toMatchObject({ text: 'ab', dialect: 'go', exampleId: null });
    next.do.setText('abc');
    expect(next.saved).toEqual(['abc']);
  });

  test.each([
    ['an example', (tab) => tab.do.openExample('second'), 'second example'],
    ['a link', (tab) => tab.paste(LINK), 'linked'],
    ['a file', (tab) => tab.do.openText('file'), 'file'],
    ['Reset', (tab) => tab.do.reset(), 'first example'],
  ])('%s keeps the draft, and Back and Forward keep both', (_, leave, shown) => {
    const tab = tabWith('mine');
    leave(tab);
    expect(tab.reload().state.text).toBe(shown);
    tab.do.setText('other');
    expect(tab.fragment).toBe('');
    expect(tab.saved).toEqual(['mine', 'other']);
    expect(tab.go(-1).state.text).toBe('mine');
    expect(tab.go(1).state.text).toBe('other');
  });

  test('a link opened in a new tab offers the way back', () => {
    const tab = new Tab(tabWith('mine').shared, LINK);
    expect(tab.state).toMatchObject({ text: 'linked', dialect: 'extended', draftBehind: { text: 'mine' } });
    tab.do.setText('linked, edited');
    tab.do.openDraft(tab.state.draftBehind);
    expect(tab.state).toMatchObject({ text: 'mine', draftBehind: null });
    expect(tab.go(-1).state.text).toBe('linked, edited');
  });

  test('Reset returns to where the draft began, and the next visit starts afresh', () => {
    const tab = new Tab(new FakeStorage(), LINK);
    tab.do.setText('changed');
    tab.do.reset();
    expect([tab.state.text, tab.fragment]).toEqual(['linked', LINK]);
    expect(new Tab(tab.shared).state.exampleId).toBe('first');
  });

  test('the address holds a link only while the link is true', () => {
    const tab = tabWith('a');
    tab.do.showPermalink();
    expect(tab.fragment).toBe(encodeFragment({ text: 'a', dialect: 'proposal' }));
    tab.reload().do.setText('ab');
    expect([tab.fragment, tab.saved]).toEqual(['', ['ab']]);
    tab.paste(LINK);
    tab.do.setDialect('go');
    expect(tab.fragment).toBe(encodeFragment({ text: 'linked', dialect: 'go' }));
  });

  test('a refused link shows no text, and an ordinary anchor changes nothing', () => {
    const tab = tabWith('mine');
    tab.paste('top');
    expect(tab.state).toMatchObject({ text: 'mine', documentKey: 0 });
    tab.paste(LINK.slice(0, -1));
    expect(tab.reload().state).toMatchObject({ text: '', refusal: expect.stringContaining('cut short') });
    expect(tab.go(-1).state).toMatchObject({ text: 'mine', refusal: null });
  });

  test('a deleted draft is gone, and can be restored', () => {
    const tab = tabWith('mine');
    const [draft] = tab.do.listDrafts();
    tab.do.removeDraft(draft.id);
    expect([tab.reload().state.text, tab.saved]).toEqual(['first example', []]);
    tab.do.restoreDraft(draft);
    expect(tab.saved).toEqual(['mine']);
  });
});

describe('two tabs', () => {
  test.each([
    ['a new one', (tab) => new Tab(tab.shared)],
    ['a duplicate', (tab) => tab.duplicate()],
  ])('%s does not overwrite the first, even one that hears nothing', (_, open) => {
    const first = tabWith('one');
    const second = open(first);
    second.do.setText('two');
    expect([first.reload().state.text, second.reload().state.text]).toEqual(['one', 'two']);
    first.do.setText('one more');
    second.do.setText('two more');
    expect(first.saved).toEqual(['one more', 'two more']);
  });

  test('a tab that hears of a change saves its own text at once', () => {
    const first = tabWith('one');
    new Tab(first.shared).do.setText('two');
    first.model.storageChanged();
    expect(first.state).toMatchObject({ text: 'one', documentKey: 0 });
    expect(first.saved).toEqual(['one', 'two']);
  });

  test('whatever tabs do, each keeps its text across a reload, and each shown draft is stored', () => {
    const steps = [
      (tab, serial) => tab.do.setText(`typed ${serial}`),
      (tab) => tab.do.setDialect('extended'),
      (tab) => tab.do.openExample('second'),
      (tab) => tab.do.reset(),
      (tab) => tab.do.showPermalink(),
      (tab) => tab.do.listDrafts().slice(-1).forEach(tab.do.openDraft),
      (tab) => tab.paste(LINK),
      (tab) => tab.go(-1),
      (tab) => tab.go(1),
      (tab) => tab.reload(),
      (tab, _, tabs) => tabs.push(tab.duplicate()),
      (tab, _, tabs) => tabs.push(new Tab(tab.shared)),
    ];
    const scripts = fc.array(fc.tuple(fc.nat(), fc.nat(steps.length - 1)), { maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(scripts, (script) => {
        const tabs = [tabWith('start')];
        script.forEach(([which, step], serial) => {
          steps[step](tabs[which % tabs.length], serial, tabs);
          for (const tab of tabs) tab.model.storageChanged();
          for (const { state, saved } of tabs) if (state.draftId) expect(saved).toContain(state.text);
        });
        for (const tab of tabs) {
          const { text, dialect } = tab.state;
          expect(tab.reload().state).toMatchObject({ text, dialect });
        }
      }),
      { numRuns: 200 },
    );
  });
});

describe('storage', () => {
  test('frozen version 1 records open', () => {
    const record =
      '{"version":1,"savedAt":5,"dialect":"go","start":{"kind":"example","id":"second"},"text":"old"}';
    const shared = new FakeStorage([
      ['selfplay.draft.abc', record],
      ['selfplay.resume', 'abc'],
    ]);
    const tab = new Tab(shared);
    expect(tab.state).toMatchObject({ text: 'old', dialect: 'go', draftId: 'abc', addedTypes: [] });
    tab.do.reset();
    expect(tab.state.exampleId).toBe('second');
    const state = { selfplay: 1, start: { kind: 'default' }, dialect: 'go', draftId: 'abc' };
    expect(new Tab(shared, '', { entries: [{ state, fragment: '' }] }).state.text).toBe('old');
  });

  test('a frozen record with a blank start and added types opens', () => {
    const record =
      '{"version":1,"savedAt":5,"dialect":"go","start":{"kind":"blank"},"addedTypes":["time.Time",7],"text":"old"}';
    const tab = new Tab(
      new FakeStorage([
        ['selfplay.draft.abc', record],
        ['selfplay.resume', 'abc'],
      ]),
    );
    expect(tab.state).toMatchObject({ text: 'old', addedTypes: ['time.Time'] });
    tab.do.reset();
    expect(tab.state).toMatchObject({ text: BLANK_PROGRAM, addedTypes: [] });
  });

  test.each(['{"version":2,"text":"x","dialect":"go"}', '{"vers', 'null'])(
    'the record %s is left alone',
    (record) => {
      const shared = new FakeStorage([
        ['selfplay.draft.abc', record],
        ['selfplay.resume', 'abc'],
      ]);
      new Tab(shared).do.setText('new');
      expect(shared.getItem('selfplay.draft.abc')).toBe(record);
      expect(new Tab(shared).saved).toEqual(['new']);
    },
  );

  test('when it is blocked, drafts last as long as the page', () => {
    const tab = new Tab(null);
    expect([tab.state.storageTrouble, tab.drafts.hasUnsaved()]).toEqual(['blocked', false]);
    tab.do.setText('mine');
    tab.do.openExample('second');
    expect(tab.state.draftBehind.text).toBe('mine');
    expect(tab.go(-1).state.text).toBe('mine');
    expect([tab.saved, tab.drafts.hasUnsaved()]).toEqual([['mine'], true]);
  });

  test('when it is full, a reload keeps the text, and deleting a draft makes room for it', () => {
    const tab = tabWith('x'.repeat(500));
    const [large] = tab.do.listDrafts();
    tab.shared.room = 700;
    tab.do.openExample('second');
    tab.do.setText('y'.repeat(300));
    expect(tab.reload().state).toMatchObject({ text: 'y'.repeat(300), storageTrouble: 'full' });
    tab.do.removeDraft(large.id);
    expect(tab.state.storageTrouble).toBeNull();
    expect(new Tab(tab.shared).saved).toEqual(['y'.repeat(300)]);
  });
});
