export const container = document.getElementById('container')!;

/** Times in milliseconds, by measure. */
export type Samples = Record<string, number[]>;

/** What the runner can ask of a page. */
export type Steps = Record<string, (size: number) => Promise<Samples | void> | Samples | void>;

export function expose(steps: Steps): void {
  Object.assign(globalThis, { steps });
}

export const pause = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms));

/** Resolves after the next frame's style, layout and paint, to what `read` gave in that frame. */
export function nextFrame<T>(read: () => T): Promise<T> {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const value = read();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resolve(value);
      };
      port2.postMessage(null);
    }),
  );
}

/** Watches the DOM, since polling would take turns from work that is done in slices. */
function whenDomIs(isRight: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check(): void {
      if (isRight()) {
        observer.disconnect();
        return resolve();
      }
      for (const root of [document, container.firstElementChild?.shadowRoot]) {
        const all = { subtree: true, childList: true, attributes: true, characterData: true };
        if (root) observer.observe(root, all);
      }
    }
    check();
  });
}

/** The time from an action until the end of the first frame in which the DOM is right. */
export async function time(act: () => unknown, isRight: () => boolean): Promise<number> {
  // What the last action left to do is not charged to this one.
  await nextFrame(() => undefined);
  await pause(20);
  if (isRight()) throw new Error('The check passes before the action, so it proves nothing.');
  const start = performance.now();
  await act();
  do await whenDomIs(isRight);
  while (!(await nextFrame(isRight)));
  return performance.now() - start;
}
