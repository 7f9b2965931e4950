/** How many writes are remembered. A browser sends its repeat at once, so a few are enough. */
const CAPACITY = 200;

type RunOnce = (request: string, write: () => Promise<object>) => Promise<object>;

/**
 * Gives a repeated request the outcome of the first. Browsers send a POST again, unasked, when a
 * kept-alive connection closes before the answer.
 */
export function recentWrites(): RunOnce {
  const outcomes = new Map<string, Promise<object>>();
  return async (request, write) => {
    const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(request));
    const key = new Uint32Array(digest).join();
    const outcome = outcomes.get(key) ?? write();
    outcomes.set(key, outcome);
    if (outcomes.size > CAPACITY) outcomes.delete(outcomes.keys().next().value!);
    return outcome;
  };
}
