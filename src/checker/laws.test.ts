/** `self` has no oracle, so its rules are held to laws, over generated types and interfaces. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexLines, lineAt } from '../syntax/lines';
import { parseSnippet } from '../snippet/parse';
import { relativeTo, typeText } from '../types/print';
import { typeOf } from '../types/resolve';
import { checkSnippet } from './check';
import {
  CONCRETE_TYPES,
  INTERFACE_NAMES,
  USES,
  assignment,
  declarations,
  isConstraintOnly,
  methodsOf,
  passing,
  satisfaction,
  spelledOut,
  worlds,
} from '../testing/generators/self-worlds';

const SETTINGS = { seed: 28254, numRuns: 60 };
const REACHES = [
  ['results', 'proposal'],
  ['anywhere', 'extended'],
];
const someUses = fc.subarray(USES, { minLength: 40, maxLength: 60 });

/** For each line, by its text: its errors, and the types of the variables that it declares. */
function outcomes(lines, dialect) {
  const text = ['package p', ...lines, ''].join('\n');
  const program = checkSnippet(parseSnippet(text), { dialect, importer: () => undefined });
  const index = indexLines(text);
  const byLine = Object.fromEntries(lines.map((line) => [line, { errors: [], types: {} }]));
  const at = (offset) => byLine[lines[lineAt(index, offset) - 2]];
  for (const { from, code, message } of program.diagnostics) at(from).errors.push({ code, message });
  for (const [name, entity] of program.info.defs) {
    if (entity.kind !== 'var' || entity.role !== 'local') continue;
    at(name.from).types[name.name] = typeText(typeOf(entity), relativeTo(entity.pkg));
  }
  return byLine;
}

/** Tells whether a use is accepted. The world itself must have no error. */
function judge(world, uses, dialect) {
  const declared = declarations(world);
  const results = outcomes([...declared, ...new Set(uses)], dialect);
  expect(declared.flatMap((line) => results[line].errors)).toEqual([]);
  return (use) => results[use].errors.length === 0;
}

/** A law says little if its cases nearly all fall on one side. */
function expectBothVerdicts(verdicts) {
  const share = verdicts.filter(Boolean).length / verdicts.length;
  expect(share).toBeGreaterThan(0.15);
  expect(share).toBeLessThan(0.85);
}

function pairs(firsts, seconds) {
  return firsts.flatMap((first) => seconds.map((second) => [first, second]));
}

test('a program without self gets the same result in all three dialects', () => {
  const verdicts = [];
  const law = fc.property(worlds('none'), someUses, (world, uses) => {
    const lines = [...declarations(world), ...uses];
    const inGo = outcomes(lines, 'go');
    expect(outcomes(lines, 'proposal')).toEqual(inGo);
    expect(outcomes(lines, 'extended')).toEqual(inGo);
    verdicts.push(...uses.map((use) => inGo[use].errors.length === 0));
  });
  fc.assert(law, SETTINGS);
  expectBothVerdicts(verdicts);
});

test('what proposal accepts, extended accepts with the same types', () => {
  const verdicts = [];
  const law = fc.property(worlds('results'), someUses, (world, uses) => {
    const accepts = judge(world, uses, 'proposal');
    const lines = [...declarations(world), ...uses.filter(accepts)];
    const inProposal = outcomes(lines, 'proposal');
    expect(Object.values(inProposal).flatMap(({ errors }) => errors)).toEqual([]);
    expect(outcomes(lines, 'extended')).toEqual(inProposal);
    verdicts.push(...uses.map(accepts));
  });
  fc.assert(law, SETTINGS);
  expectBothVerdicts(verdicts);
});

test.each(REACHES)(
  'T implements a self interface as it does with T written for self (%s)',
  (reach, dialect) => {
    const verdicts = [];
    const law = fc.property(worlds(reach), (world) => {
      const cases = pairs(CONCRETE_TYPES, INTERFACE_NAMES).map(([type, name]) => {
        return {
          plain: assignment(type, `interface{ ${spelledOut(world, name, type)} }`),
          withSelf: [satisfaction(type, name), ...(reach === 'results' ? [assignment(type, name)] : [])],
        };
      });
      const uses = cases.flatMap(({ plain, withSelf }) => [plain, ...withSelf]);
      const accepts = judge(world, uses, dialect);
      for (const { plain, withSelf } of cases) {
        for (const use of withSelf) expect(accepts(use), use).toBe(accepts(plain));
        verdicts.push(accepts(plain));
      }
    });
    fc.assert(law, { ...SETTINGS, numRuns: 150 });
    expectBothVerdicts(verdicts);
  },
);

test('if concrete T is assignable to I, and I to J, then T is assignable to J', () => {
  const steps = pairs([...CONCRETE_TYPES, ...INTERFACE_NAMES], INTERFACE_NAMES);
  const uses = steps.map(([from, to]) => assignment(from, to));
  const secondSteps = [];
  const law = fc.property(worlds('results'), (world) => {
    const accepts = judge(world, uses, 'proposal');
    for (const [type, [first, second]] of pairs(CONCRETE_TYPES, pairs(INTERFACE_NAMES, INTERFACE_NAMES))) {
      if (first === second || !accepts(assignment(type, first))) continue;
      const leadsOn = accepts(assignment(first, second));
      if (leadsOn) expect(accepts(assignment(type, second)), `${type}, ${first}, ${second}`).toBe(true);
      secondSteps.push(leadsOn);
    }
  });
  fc.assert(law, { ...SETTINGS, numRuns: 300 });
  expect(secondSteps.length).toBeGreaterThan(1000);
  expectBothVerdicts(secondSteps);
});

test.each(REACHES)(
  'a type parameter with type terms implements as it does with itself written for self (%s)',
  (reach, dialect) => {
    const verdicts = [];
    const law = fc.property(worlds(reach), (world) => {
      let id = 0;
      // Each side says self or P. The last of the four has no self in it, and is plain Go.
      const cases = pairs(INTERFACE_NAMES, INTERFACE_NAMES).map(([from, to]) =>
        pairs([from, spelledOut(world, from, 'P')], [to, spelledOut(world, to, 'P')]).map(([own, wanted]) =>
          passing(id++, `~int; ${own}`, wanted),
        ),
      );
      const accepts = judge(world, cases.flat(), dialect);
      for (const uses of cases) {
        for (const use of uses) expect(accepts(use), use).toBe(accepts(uses[3]));
        verdicts.push(accepts(uses[3]));
      }
    });
    fc.assert(law, SETTINGS);
    expectBothVerdicts(verdicts);
  },
);

test('without type terms, self becomes the type parameter exactly if its constraint is a constraint only', () => {
  const verdicts = [];
  const law = fc.property(worlds('anywhere'), (world) => {
    const saysSelf = (name) =>
      methodsOf(world, name).some((m) => m.subject === 'self' && m.signature.includes('$'));
    const cases = pairs(INTERFACE_NAMES.filter(saysSelf), ['any', 'comparable']).map(([name, extra], id) => ({
      use: passing(id, `${extra}; ${name}`, spelledOut(world, name, 'P')),
      isConcrete: isConstraintOnly(world, name),
    }));
    const accepts = judge(
      world,
      cases.map(({ use }) => use),
      'extended',
    );
    for (const { use, isConcrete } of cases) expect(accepts(use), use).toBe(isConcrete);
    verdicts.push(...cases.map(({ isConcrete }) => isConcrete));
  });
  fc.assert(law, SETTINGS);
  expectBothVerdicts(verdicts);
});

test('if concrete T satisfies a constraint, and a type parameter with that satisfies J, then T satisfies J', () => {
  const secondSteps = [];
  const law = fc.property(worlds('anywhere'), (world) => {
    let id = 0;
    const spellings = INTERFACE_NAMES.flatMap((name) => [name, spelledOut(world, name, 'P')]);
    const given = new Map(spellings.map((elements) => [elements, id++]));
    const wanting = [...given].map(([elements, n]) => `func given${n}[P interface{ ${elements} }]() {}`);
    const giving = (type, elements) => `var _ = given${given.get(elements)}[${type}]`;
    const steps = pairs(spellings, spellings).map(([own, wanted]) => [
      own,
      wanted,
      passing(id++, own, wanted),
    ]);
    const uses = [
      ...wanting,
      ...pairs(CONCRETE_TYPES, spellings).map(([type, elements]) => giving(type, elements)),
    ];
    const accepts = judge(world, [...uses, ...steps.map(([, , use]) => use)], 'extended');
    for (const [type, [own, wanted, use]] of pairs(CONCRETE_TYPES, steps)) {
      if (own === wanted || !accepts(giving(type, own))) continue;
      if (accepts(use)) expect(accepts(giving(type, wanted)), `${type}: ${use}`).toBe(true);
      secondSteps.push(accepts(use));
    }
  });
  fc.assert(law, SETTINGS);
  expectBothVerdicts(secondSteps);
});

test.each(REACHES)('[C self] and bare self agree (%s)', (reach, dialect) => {
  const verdicts = [];
  const law = fc.property(worlds(reach), someUses, (world, uses) => {
    // Messages may quote either spelling.
    const [bare, named] = ['self', 'C'].map((spelling) =>
      Object.values(outcomes([...declarations(world, spelling), ...uses], dialect)).map(
        ({ errors, types }) => ({
          codes: errors.map(({ code }) => code),
          types,
        }),
      ),
    );
    expect(named).toEqual(bare);
    verdicts.push(...bare.slice(-uses.length).map(({ codes }) => codes.length === 0));
  });
  fc.assert(law, SETTINGS);
  expectBothVerdicts(verdicts);
});

test.each([...REACHES, ['none', 'go'], ['anywhere', 'proposal']])(
  'the order of declarations never matters (%s, %s)',
  (reach, dialect) => {
    const orders = fc
      .tuple(worlds(reach), someUses)
      .map(([world, uses]) => [...declarations(world), ...uses])
      .chain((lines) =>
        fc.tuple(fc.constant(lines), fc.shuffledSubarray(lines, { minLength: lines.length })),
      );
    const law = fc.property(orders, ([lines, shuffled]) => {
      expect(outcomes(shuffled, dialect)).toEqual(outcomes(lines, dialect));
    });
    fc.assert(law, SETTINGS);
  },
);
