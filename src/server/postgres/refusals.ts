import { TreeError } from '../../tree/tree-error.js';
import type { Table } from './table.js';

/** A row-level policy or a trigger can drop a write without an error. */
export function assertWritten(written: boolean): void {
  if (!written) throw new TreeError('not-allowed', 'The database did not accept this change.');
}

const REASONS: Record<string, string | undefined> = {
  '22001': 'This value is too long.',
  '23502': 'This field is required.',
  '23503': 'This value refers to something that does not exist.',
  '23505': 'This value is already in use.',
};

/**
 * Turns a broken constraint or an unfit value into a refusal, in words of its own, since the
 * database's would show its schema and rows. `written` are the fields that were given values.
 * Any other failure is returned as it is.
 */
export function toRefusal(table: Table, cause: unknown, written: readonly string[]): unknown {
  const { code, column, constraint } = (cause ?? {}) as Record<string, string | undefined>;
  // 22: a value does not fit its type. 23: a constraint. 428C9: the column is generated.
  if (!/^(2[23]\w{3}|428C9)$/.test(code ?? '')) return cause;

  const columns = table.constraints.find(({ name }) => name === constraint)?.columns ?? [column];
  const named = [...table.fields].flatMap(([field, { name }]) =>
    columns.includes(name) ? [field] : [],
  );
  const isUnfit = !code!.startsWith('23');
  // PostgreSQL does not say which column an unfit value was for.
  const blamed = isUnfit && written.length === 1 ? written : named;
  if (written.length && (blamed.length || isUnfit)) {
    const reason = REASONS[code!] ?? 'This value is not valid.';
    const fields = Object.fromEntries(blamed.map((field) => [field, reason]));
    const names = (blamed.length ? blamed : written).map((field) => `“${field}”`);
    return new TreeError(
      'invalid-fields',
      `Check ${names.join(' and ')}. ${reason}`,
      { fields },
      { cause },
    );
  }
  // A sequence that is behind the stored ids, or a required column that was not declared, is a
  // fault in the set-up, which the developer has to see.
  const isClash = code === '23505' && columns.length === 1 && columns[0] === table.id.name;
  if (isUnfit || isClash || code === '23502') return cause;

  let message = 'A constraint of the database does not allow this change.';
  if (code === '23503' && !written.length) message = 'Other records still refer to this branch.';
  if (code === '23505' && named.length)
    message = `A node there already has the same ${named.join(' and ')}.`;
  return new TreeError('conflict', message, {}, { cause });
}
