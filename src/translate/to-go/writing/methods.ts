/** The methods that types are given: bridges, and the exported twins that reflection can see. */
import { insert, newScope } from '../../../checker/scope';
import type { Span } from '../../../syntax/tree/ast';
import { pointerTo } from '../../../types/create';
import type { Method } from '../../../types/entity';
import { type Found, lookupMember } from '../../../types/lookup';
import { nameKey } from '../../../types/names';
import { methodsOf, typeOf } from '../../../types/resolve';
import type { Type } from '../../../types/type';
import { declaredTypes } from '../analysis/dynamic-types';
import type { Family } from '../analysis/families';
import { namedBase } from '../analysis/matching';
import { contains, fileAt } from '../analysis/source';
import { pastComment, type Reason } from './editor';
import { localNames, orRefuse, type Output, type Site, topLevel } from './output';
import {
  bracketed,
  bridgeResultAt,
  nameOf,
  nameParameters,
  signatureText,
  writeSignature,
} from './type-names';

export interface NewMethod {
  /** `T` or `*T`, with its own type parameters for arguments. */
  receiver: Type;
  name: string;
  /** The method whose signature it has. */
  model: Method;
  /** The family whose bridge it is. */
  bridges: Family | null;
  /** The expression that it returns. */
  value(receiver: string, args: string, site: Site): string;
  reason: Reason;
}

/** Past the declarations that follow with no empty line between, whose layout gofmt ties together. */
function endOfParagraph({ source }: Output, place: Span): number {
  const { decls } = fileAt(source, place).syntax;
  let i = decls.findIndex((decl) => contains(decl, place));
  while (i + 1 < decls.length && !/\n\s*\n/.test(source.text.slice(decls[i].to, decls[i + 1].from))) i++;
  return pastComment(source.text, decls[i].to);
}

/** It goes after the method that it is modelled on, or after the type if that method is promoted. */
export function addMethod(out: Output, { receiver, name, model, bridges, value, reason }: NewMethod): void {
  const { entity, origin } = namedBase(receiver)!;
  const isOwn = model.owner?.entity === entity;
  const place = isOwn ? model.place! : entity.place!;
  orRefuse(out, place, () => {
    const top = topLevel(out.source, fileAt(out.source, place));
    const site = { ...top, scope: newScope(top.scope) };
    const typeParams = origin?.typeParams ?? [];
    for (const param of typeParams) insert(site.scope, param.entity!);
    const free = localNames(site);
    const hasName = isOwn && model.receiverName !== '' && model.receiverName !== '_';
    const variable = free(
      hasName ? model.receiverName : (/\p{L}/u.exec(entity.name)?.[0].toLowerCase() ?? 'x'),
    );
    const { names, passed } = nameParameters(typeOf(model), free);
    const own =
      bridges === null
        ? undefined
        : { positions: bridges.positions, text: bridgeResultAt(out, bridges, site) };
    const signature = writeSignature(typeOf(model), (type) => nameOf(out, type, site), own);
    const type =
      (receiver.kind === 'pointer' ? '*' : '') + entity.name + bracketed(typeParams.map((p) => p.name));
    const body = `${signature.results.length > 0 ? 'return ' : ''}${value(variable, passed, site)}`;
    const text = `func (${variable} ${type}) ${name}${signatureText(signature, names)} { ${body} }`;
    out.editor.insert(endOfParagraph(out, place), `\n\n${text}`, reason);
  });
}

export function writeBridges(out: Output): void {
  for (const family of out.plan.families) {
    const { name, pkg } = family.members[0].method;
    for (const receiver of family.receivers.values()) {
      const sentence = `The bridge calls \`${name}\`, and only gives its result the type that the interface asks for.`;
      addMethod(out, {
        receiver,
        name: family.bridgeName,
        model: (lookupMember(receiver, name, pkg) as Found).member as Method,
        bridges: family,
        value: (variable, args) => `${variable}.${name}(${args})`,
        reason: { form: 'bridge', sentence },
      });
    }
  }
}

/** Every method of the name gets one, so that embedding promotes the twin wherever it does the method. */
export function writeTwins(out: Output): void {
  for (const named of declaredTypes(out.source)) {
    for (const model of methodsOf(named)) {
      const name = out.twins.get(nameKey(model));
      if (name === undefined || typeOf(model).typeParams.length > 0) continue;
      const sentence = `Reflection cannot see the unexported \`${model.name}\`, so it is given an exported twin.`;
      addMethod(out, {
        receiver: model.pointerReceiver ? pointerTo(named) : named,
        name,
        model,
        bridges: null,
        value: (variable, args) => `${variable}.${model.name}(${args})`,
        reason: { form: 'exported-twin', sentence },
      });
    }
  }
}
