import { expect, test } from 'vitest';
import { add } from '../../../test/edits.js';
import { fault, openSession } from '../../../test/open-session.js';
import { editsProposal } from '../editing/proposals.js';

test('the retry of a part without an answer is the same request, though the rest would fit one batch', async () => {
  const { session, writer, backend } = await openSession('A', { batch: true });
  const adds = Array.from({ length: 10_001 }, (_, index) => add(`New ${index}`, 'A'));
  backend.hold('addMany').pass();
  backend.hold('addMany').fail(fault());
  const proposal = { ...editsProposal(adds), delivery: { inBulk: true } };
  const { rest } = await session.submit(writer, proposal, { awaitsVerdict: true });
  const lost = backend.calls.findLast(({ method }) => method === 'addMany');

  backend.calls.length = 0;
  await session.submit(writer, rest);
  const [again] = backend.calls;
  expect([again.method, again.options.requestId]).toEqual(['addMany', lost.options.requestId]);
  expect(again.input).toEqual(lost.input);
  expect(session.getState().tree.size).toBe(10_002);
});
