export * from './adapters/index.js';
export * from './tree/index.js';
