import type { CheckedProgram } from '../../../checker/result';
import type { Entity } from '../../../types/entity';
import { isInvalid } from '../../../types/predicates';
import { type Qualifier, typeText } from '../../../types/print';
import { constraintOf, typeOf, underlying } from '../../../types/resolve';
import type { Completion, CompletionKind } from '../../protocol';
import { builtinSignature } from '../builtins';
import { docComment } from '../hover/documentation';

export function plainItem(label: string, kind: CompletionKind, detail: string = ''): Completion {
  return { label, kind, detail, documentation: '', insertText: label, extraEdits: [] };
}

function kindAndDetail(entity: Entity, qualifier: Qualifier): [CompletionKind, string] {
  const type = typeOf(entity);
  const text = (): string => (isInvalid(type) ? '' : typeText(type, qualifier));
  switch (entity.kind) {
    case 'var':
    case 'unknown':
      return ['variable', text()];
    case 'const':
    case 'nil':
      return ['constant', text()];
    case 'func':
      return ['function', text()];
    case 'field':
    case 'method':
    case 'label':
      return [entity.kind, text()];
    case 'builtin':
      return ['function', `func${builtinSignature(entity.name)}`];
    case 'package':
      return ['package', `"${entity.imported.path}"`];
    case 'self':
      return ['type-parameter', 'the implementing type'];
    case 'type': {
      if (type.kind === 'typeParam') return ['type-parameter', typeText(constraintOf(type), qualifier)];
      const under = underlying(type);
      if (under.kind === 'struct' || under.kind === 'interface') return [under.kind, under.kind];
      return ['type', type === under || isInvalid(under) ? '' : typeText(under, qualifier)];
    }
  }
}

export function entityItem(program: CheckedProgram, entity: Entity, qualifier: Qualifier): Completion {
  return {
    ...plainItem(entity.name, ...kindAndDetail(entity, qualifier)),
    documentation: docComment(program, entity),
  };
}
