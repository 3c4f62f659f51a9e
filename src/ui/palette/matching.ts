/** 0 for a label that starts with the query, more for a looser match, and null for none. */
function distance(label: string, query: string): number | null {
  if (label.startsWith(query)) return 0;
  const words = query.split(/\s+/);
  const labelWords = label.split(/[^\p{L}\p{N}]+/u);
  if (words.every((word) => labelWords.some((other) => other.startsWith(word)))) return 1;
  if (words.every((word) => label.includes(word))) return 2;
  const initials = labelWords.map((word) => word.charAt(0)).join('');
  return initials.includes(query) ? 3 : null;
}

/** The closest first, and otherwise in their order. */
export function matching<T extends { label: string }>(items: T[], query: string): T[] {
  const wanted = query.trim().toLowerCase();
  return items
    .flatMap((item) => {
      const label = item.label.toLowerCase();
      const rank = label === wanted ? -1 : distance(label, wanted);
      return rank === null ? [] : [{ item, rank }];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
