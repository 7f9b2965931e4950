import { randomEdit, seededChoice } from './random-edit.js';
import type { Check } from './trial.js';

const TYPES = ['add', 'add', 'add', 'update', 'move', 'move', 'move', 'move', 'remove'] as const;

export const randomCheck: Check = {
  name: 'agrees with the model through 60 mixed edits',
  needs: [...TYPES],
  async run(trial) {
    const choose = seededChoice(4);
    const types = TYPES.filter((type) => trial.adapter[type]);
    const sorted = trial.inside === 'sorted-child';
    for (let step = 10; step < 70 && trial.model.size; step++) {
      const ids = trial.model.nodes().map(({ id }) => id);
      const node = trial.newNode(`${choose(['Ash', 'Elm', 'Pine', 'Yew'])} ${step}`);
      await trial.edit(randomEdit(choose, choose(types), { ids, node, sorted }));
    }
  },
};
