export type { TreeAccess } from './access.js';
export { createTreeHandler, type TreeHandlerOptions } from './handler.js';
export { postgresAdapter, type PostgresAdapterOptions } from './postgres/adapter.js';
export type { PostgresClient } from './postgres/transaction.js';
