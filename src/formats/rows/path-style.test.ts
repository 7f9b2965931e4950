import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../../test/arbitraries.js';
import { pathSplitter, splitPath } from './path-style.js';

test.each([' > ', '::', '/'])(
  'paths that are split in turn at “%s” give what each gives alone',
  (separator) => {
    const piece = fc.constantFrom('a', 'b', ' ', separator, ...separator);
    const path = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(path, fc.array(path, { maxLength: 20, size: 'max' }), (start, ends) => {
        const paths = ends.map((end) => start + end);
        expect(paths.map(pathSplitter(separator))).toEqual(
          paths.map((each) => splitPath(each, separator)),
        );
      }),
      SEEDED,
    );
  },
);
