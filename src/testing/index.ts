export { adapterContract, type ContractCheck } from './contract.js';
export type { ContractOptions, CreateAdapter } from './trial.js';
