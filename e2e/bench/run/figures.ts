import type { Samples } from '../page/clock.js';

/** The samples of one subject, from any number of pages. */
export class Figures {
  readonly samples: Samples = {};

  add(samples: Samples): void {
    for (const [measure, values] of Object.entries(samples)) {
      this.samples[measure] = (this.samples[measure] ?? []).concat(values);
    }
  }

  /** `NaN` where there is no sample. */
  median(measure: string): number {
    const sorted = (this.samples[measure] ?? []).toSorted((a, b) => a - b);
    const middle = (sorted.length - 1) / 2;
    return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
  }
}

export function number(value: number, digits = value < 10 ? 1 : 0): string {
  return value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

export const ms = (value: number): string => `${number(value)} ms`;
export const times = (ratio: number): string => `${number(ratio, ratio < 10 ? 2 : 0)}×`;
export const verdict = (holds: boolean): string => (holds ? 'yes' : '**no**');

export function printTable(title: string, head: string[], rows: string[][], note = ''): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}${note && `\n\n${note}`}`);
}

/** Progress goes to stderr, so that stdout is Markdown alone. */
export function progress(text: string): void {
  console.error(`[${Math.round(process.uptime())} s] ${text}`);
}
