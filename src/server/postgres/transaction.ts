/** One connection to the database, on which a transaction runs. */
export interface PostgresConnection {
  /** Runs one statement, with values for `$1`, `$2`… */
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** A `Pool` of the `pg` package, a PGlite database, or a wrapper that works as one of them does. */
export type PostgresClient =
  | {
      connect(): Promise<
        PostgresConnection & {
          release(destroy?: boolean): void;
          on?(event: 'error', listener: () => void): unknown;
          off?(event: 'error', listener: () => void): unknown;
        }
      >;
    }
  | { transaction<T>(work: (connection: PostgresConnection) => Promise<T>): Promise<T> };

/** Runs one statement, and resolves to its rows. */
export type Query = <R>(text: string, values?: unknown[]) => Promise<R[]>;

// Stated each time, since a database may have other defaults. A write must see what was committed
// while it waited for the lock; the statements of a read must all see the same tree.
const MODES = {
  read: 'isolation level repeatable read, read only',
  write: 'isolation level read committed',
};

export function assertClient(client: PostgresClient): void {
  // A lone pg Client has connect too, but two transactions on it would run into each other.
  const isPool = client && 'connect' in client && !('escapeIdentifier' in client);
  if (!isPool && !(client && 'transaction' in client)) {
    throw new TypeError('postgresAdapter needs a pg Pool or a PGlite database as its client.');
  }
}

export async function inTransaction<T>(
  client: PostgresClient,
  mode: keyof typeof MODES,
  work: (query: Query) => Promise<T>,
): Promise<T> {
  async function run(connection: PostgresConnection): Promise<T> {
    // The planner overestimates recursive queries, and would spend far longer compiling than running.
    await connection.query('set local jit = off');
    return work(async (text, values) => (await connection.query(text, values)).rows as never);
  }

  if ('transaction' in client) {
    return client.transaction(async (transaction) => {
      await transaction.query(`set transaction ${MODES[mode]}`);
      return run(transaction);
    });
  }

  const connection = await client.connect();
  let broken = false;
  const markBroken = (): void => {
    broken = true;
  };
  // With no listener, a connection that is lost while checked out would end the process.
  connection.on?.('error', markBroken);
  try {
    await connection.query(`begin ${MODES[mode]}`);
    const result = await run(connection);
    await connection.query('commit');
    return result;
  } catch (error) {
    await connection.query('rollback').catch(markBroken);
    throw error;
  } finally {
    connection.release(broken);
    connection.off?.('error', markBroken);
  }
}
