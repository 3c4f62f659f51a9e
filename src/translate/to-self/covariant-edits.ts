/** The edits to the declarations of a method that comes to return `self`. */
import type { FuncType } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { DraftEdit } from '../draft';
import { type Covariant, resultTypes, returnsOf, withoutConversion } from './covariant';
import { removeDeclaration, replace } from './rewrite';
import { type Survey, writtenAt } from './survey';

function retype(type: FuncType, positions: number[], text: string, sentence: string): DraftEdit[] {
  const results = resultTypes(type);
  return [...new Set(positions.map((i) => results[i]))].map((result) => replace(result, text, sentence));
}

export function declarationEdits(survey: Survey, covariant: Covariant): DraftEdit[] {
  const { owner, spec, method, positions, implementations, bridge } = covariant;
  const [face, name] = [owner.name.name, method.name];
  if (bridge !== null) {
    const sentence = `\`${face}\` can ask for \`${bridge.target}\` itself, now that it may return the implementing type.`;
    const calls = [method, ...implementations.map((one) => one.method)].flatMap(survey.usesOf);
    const gone = `The bridge \`${name}\` goes: all it did was change the type of \`${bridge.target}\`’s result.`;
    return [
      replace(spec.name, bridge.target, sentence),
      ...retype(spec.type, positions, 'self', sentence),
      ...implementations.map(({ decl }) => removeDeclaration(survey.text, decl, gone)),
      ...calls.map((use) => replace(use, bridge.target, `The call goes straight to \`${bridge.target}\`.`)),
    ];
  }

  const edits = retype(
    spec.type,
    positions,
    'self',
    `Every \`${name}\` returns its own type, and \`${face}\` now promises it.`,
  );
  for (const { decl, own } of implementations) {
    const sentence = `\`${name}\` can say which type it returns, and still implement \`${face}\`.`;
    edits.push(...retype(decl.type, positions, writtenAt(survey, own, decl), sentence));
    for (const result of returnsOf(decl).flatMap(({ results }) =>
      positions.flatMap((i) => results[i] ?? []),
    )) {
      const value = withoutConversion(survey, result);
      if (value === unparen(result)) continue;
      edits.push(replace({ from: result.from, to: value.from }, '', sentence));
      edits.push(replace({ from: value.to, to: result.to }, '', sentence));
    }
  }
  return edits;
}
