/** What values would occupy in Go on a 64-bit machine. Capacities, addresses and reflect depend on it. */
import type { Kind, RuntimeType, StructField } from './types';

export interface Layout {
  size: number;
  alignment: number;
  hasPointers: boolean;
  /** Of a struct's fields. */
  offsets: number[];
}

const WORD = 8;

const NUMBER_SIZES: Partial<Record<Kind, number>> = {
  bool: 1,
  int8: 1,
  uint8: 1,
  int16: 2,
  uint16: 2,
  int32: 4,
  uint32: 4,
  float32: 4,
  int: 8,
  uint: 8,
  int64: 8,
  uint64: 8,
  uintptr: 8,
  float64: 8,
  complex64: 8,
  complex128: 16,
};

export function roundUp(size: number, unit: number): number {
  return Math.ceil(size / unit) * unit;
}

function structLayout(fields: StructField[]): Layout {
  const layout: Layout = { size: 0, alignment: 1, hasPointers: false, offsets: [] };
  for (const field of fields) {
    const { size, alignment, hasPointers } = layoutOf(field.type);
    const offset = roundUp(layout.size, alignment);
    layout.offsets.push(offset);
    layout.size = offset + size;
    layout.alignment = Math.max(layout.alignment, alignment);
    layout.hasPointers ||= hasPointers;
  }
  const padding = layout.size > 0 && layout.offsets.at(-1) === layout.size ? 1 : 0;
  layout.size = roundUp(layout.size + padding, layout.alignment);
  return layout;
}

function computeLayout({ shape }: RuntimeType): Layout {
  if (shape.kind === 'struct') return structLayout(shape.fields);
  if (shape.kind === 'array') {
    const element = layoutOf(shape.element);
    return { ...element, size: element.size * shape.length };
  }
  const size = NUMBER_SIZES[shape.kind];
  if (size !== undefined) {
    return {
      size,
      alignment: shape.kind.startsWith('complex') ? size / 2 : size,
      hasPointers: false,
      offsets: [],
    };
  }
  const words = shape.kind === 'slice' ? 3 : shape.kind === 'string' || shape.kind === 'interface' ? 2 : 1;
  return { size: words * WORD, alignment: WORD, hasPointers: true, offsets: [] };
}

export function layoutOf(type: RuntimeType): Layout {
  return (type.knownLayout ??= computeLayout(type));
}
