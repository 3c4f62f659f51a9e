/** The name, signature and output comment of an Example function. */
import { importSpecs } from '../../checker/declarations/imports';
import { highlight } from '../../syntax/highlight';
import type { FuncDecl, Span } from '../../syntax/tree/ast';
import type { Entity } from '../../types/entity';
import { lookupMember } from '../../types/lookup';
import { typeOf } from '../../types/resolve';
import type { Pass } from '../rule';

function startsLower(word: string): boolean {
  return /^\p{Ll}/u.test(word);
}

/** An example may be about this package, or about one that the file imports. */
function subjectsNamed({ info, pkg, file }: Pass, name: string): Entity[] {
  const own = pkg.lookup(name);
  if (own !== undefined) return [own];
  return importSpecs(file).flatMap((spec) => {
    const imported = spec.name ? info.defs.get(spec.name) : info.implicits.get(spec);
    return (imported?.kind === 'package' && imported.imported.lookup(name)) || [];
  });
}

function nameFault(pass: Pass, name: string): string | null {
  const [subject, member, ...rest] = name.slice('Example'.length).split('_');
  const subjects = subjectsNamed(pass, subject);
  if (subject !== '' && subjects.length === 0) return `refers to unknown identifier: ${subject}`;
  if (member === undefined) return null;
  if (subject === '')
    return startsLower(member) ? null : `has malformed example suffix: ${[member, ...rest].join('_')}`;
  if (
    !startsLower(member) &&
    !subjects.some((one) => lookupMember(typeOf(one), member, one.pkg).kind === 'found')
  )
    return `refers to unknown field or method: ${subject}.${member}`;
  return rest.length > 0 && !startsLower(rest[0]) ? `has malformed example suffix: ${rest.join('_')}` : null;
}

/** Comments with nothing but one line break between them are one block. */
function commentBlocks(text: string): Span[] {
  const blocks: Span[] = [];
  for (const { kind, from, to } of highlight(text)) {
    if (kind !== 'comment') continue;
    const last = blocks.at(-1);
    if (last && /^[ \t\r]*\n?[ \t]*$/.test(text.slice(last.to, from))) last.to = to;
    else blocks.push({ from, to });
  }
  return blocks;
}

export function checkExample(pass: Pass, decl: FuncDecl): void {
  const { name, type, typeParams } = decl;
  const faults = [
    type.params.length > 0 && 'should be niladic',
    type.results.length > 0 && 'should return nothing',
    typeParams.length > 0 && 'should not have type params',
    nameFault(pass, name.name),
  ];
  for (const fault of faults) if (fault) pass.warn({ from: decl.from, to: name.to }, `${name.name} ${fault}`);

  const text = pass.sourceOf(decl);
  const blocks = commentBlocks(text);
  const outputs = blocks.filter(({ from, to }) =>
    /^\/[/*][\s/]*(unordered )?output:/i.test(text.slice(from, to)),
  );
  const message =
    outputs.length > 1
      ? 'there can only be one output comment block per example'
      : 'output comment block must be the last comment block';
  for (const block of outputs) {
    if (block !== blocks.at(-1))
      pass.warn({ from: decl.from + block.from, to: decl.from + block.to }, message);
  }
}
