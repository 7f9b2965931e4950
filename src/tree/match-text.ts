const BEYOND_ASCII = /[^ -~]/;

/** Text as a search compares it: without case or accents. */
export function foldText(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  // Only the marks that Latin, Greek and Cyrillic use: in other scripts a mark makes another letter.
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .toLowerCase()
    .replaceAll('ς', 'σ');
}

/** A test for labels that contain the text. The text is never a pattern. */
export function labelMatcher(text: string): (label: string) => boolean {
  const wanted = foldText(text.trim());
  return (label) => foldText(label).includes(wanted);
}
