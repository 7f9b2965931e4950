import { container, expose, time } from './clock.js';

expose({
  /** What the clock itself costs: one word changes, and its frame is drawn. */
  async word() {
    const word: number[] = [];
    while (word.length < 30) {
      const text = `${word.length}`;
      word.push(
        await time(
          () => (container.textContent = text),
          () => container.textContent === text,
        ),
      );
    }
    return { word };
  },
});
