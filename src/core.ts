export * from './adapters/index.js';
export * from './formats/index.js';
export * from './tree/index.js';
