export { type Bank, type BankDraft, type BankSlot, createBank, editBank, readBank } from './bank';
export { isBank } from './file';
