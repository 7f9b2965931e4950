import { createRequire } from 'node:module';
import type { TreeNode } from '../../src/tree/node.js';

const SOURCE = 'naics/data/2017_NAICS_Descriptions.json';

/** The 2017 NAICS industry codes (U.S. Census Bureau), each under the code that it extends. */
export function naicsNodes(): TreeNode[] {
  const entries: Record<string, { Title: string }> = createRequire(import.meta.url)(SOURCE);
  const codes = Object.keys(entries).sort();

  // Three sectors are ranges: 311, 321 and 331 all belong to 31-33.
  const sectors = new Map<string, string>();
  for (const code of codes.filter((code) => code.includes('-'))) {
    const [first, last] = code.split('-').map(Number) as [number, number];
    for (let prefix = first; prefix <= last; prefix++) sectors.set(String(prefix), code);
  }

  return codes.map((code) => {
    const prefix = code.slice(0, -1);
    const isSector = code.length === 2 || code.includes('-');
    return {
      id: code,
      parentId: isSector ? null : (sectors.get(prefix) ?? prefix),
      // The source marks titles that three countries agreed on with a superscript T.
      label: entries[code]!.Title.trim().replace(/T$/, '').trim(),
    };
  });
}
