export type { Contract, ContractClient } from './contract.js'
export { createContractClient } from './create-contract-client.js'
