'use client';

export * from './components/index.js';
export * from './core.js';
export * from './hooks/index.js';
