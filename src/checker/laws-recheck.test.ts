import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examples } from '../examples/examples';
import { readBundled } from '../stdlib/bundled';
import { createStandardLibrary } from '../stdlib/library';
import { parseSnippet } from '../snippet/parse';
import { constantKey } from '../types/constants/constant';
import { typeText } from '../types/print';
import { typeOf } from '../types/resolve';
import { checkSnippet, importPaths } from './check';
import { recheck } from './incremental';
import { edits, versions } from '../testing/generators/edits';

/** Each body here has an effect outside itself, which an edit can make or break. */
const ENTANGLED = `package main

import (
	"fmt"
	"strings"

	"play.ground/farm"
)

var table = map[string]func() int{"a": count}
var first, second = count(), total
var total = Sheep{}.weight()

type Cloner interface{ Clone() self }

type Sheep struct{ name string }

func (s Sheep) Clone() Sheep {
	twin := s
	twin.name = strings.Repeat(s.name, 2)
	return twin
}

func (s Sheep) weight() int {
	n := len(s.name)
	return n + farm.Size()
}

func count() int {
	n := total
	n++
	return n
}

func grow[T any](x T) T {
	y := x
	_ = []T{y}
	return y
}

var broken int = "after the bodies"

func main() {
	var c Cloner = Sheep{}
	clone := grow(c.Clone())
	fmt.Println(clone)
}
-- farm/farm.go --
package farm

import "fmt"

func Size() int {
	n, _ := fmt.Print()
	return n
}
`;

const library = createStandardLibrary(readBundled);

function freshCheck(text, dialect) {
  return checkSnippet(parseSnippet(text), { dialect, importer: library.importer });
}

const span = (node) => (node ? `${node.from}-${node.to}` : '');
const type = (t) => typeText(t, (pkg) => pkg.name);
const entity = (e) => [e.kind, e.name, span(e.place), 'knownType' in e ? type(typeOf(e)) : ''].join(' ');

/** All that the service and the compiler can read, without the identities of objects. */
function snapshot({ diagnostics, info, packages }) {
  const table = (map, describe) =>
    [...map].map(([node, value]) => `${span(node)} ${describe(value, node)}`).sort();
  return {
    diagnostics: diagnostics.map(({ cause, ...rest }) => ({
      ...rest,
      cause: [cause?.kind, span(cause?.name ?? cause?.spec ?? cause?.expr)],
    })),
    operands: table(info.operands, (x) => `${x.mode} ${type(x.type)} ${x.value ? constantKey(x.value) : ''}`),
    defs: table(info.defs, entity),
    uses: table(info.uses, entity),
    implicits: table(info.implicits, entity),
    selections: table(info.selections, (s) => `${s.kind} ${entity(s.member)} ${s.path} ${s.indirect}`),
    instances: table(info.instances, (instance) => instance.typeArgs.map(type).join()),
    scopes: table(info.scopes, (_, node) => node.kind),
    initializers: packages.map(({ initializers }) => initializers.map(({ value }) => span(value))),
  };
}

async function expectLaw(starts, numRuns) {
  for (const { text } of starts) await library.load(importPaths(parseSnippet(text)));
  const steps = { all: 0, rechecked: 0, withSyntaxErrors: 0 };
  const sequences = fc.array(edits, { minLength: 1, maxLength: 12, size: 'max' });
  const law = fc.property(fc.constantFrom(...starts), sequences, ({ text: start, dialect }, sequence) => {
    let program = freshCheck(start, dialect);
    for (const text of versions(start, sequence)) {
      if (text === program.snippet.text) continue;
      const rechecked = recheck(program, text);
      const fresh = freshCheck(text, dialect);
      if (rechecked) expect(snapshot(rechecked), text).toEqual(snapshot(fresh));
      program = rechecked ?? fresh;
      steps.all++;
      steps.rechecked += rechecked ? 1 : 0;
      steps.withSyntaxErrors += rechecked && fresh.snippet.problems.length > 0 ? 1 : 0;
    }
  });
  fc.assert(law, { seed: 7, numRuns });
  // The law would hold for a recheck that always gave up.
  expect(steps.rechecked / steps.all).toBeGreaterThan(0.25);
  expect(steps.withSyntaxErrors).toBeGreaterThan(10);
}

test('after any edits to entangled bodies, a recheck equals a fresh check', async () => {
  await expectLaw([{ text: ENTANGLED, dialect: 'proposal' }], 200);
});

test('after any edits to an example, a recheck equals a fresh check', async () => {
  await expectLaw(examples, 150);
});
