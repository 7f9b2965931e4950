export { adapterContract, type ContractCheck } from './contract.js';
export type { AdapterContractOptions, CreateAdapter } from './start-trial.js';
