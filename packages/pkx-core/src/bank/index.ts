export { type Bank, type BankDraft, type BankPlace, type BankSlot, createBank, editBank, readBank } from './bank';
export { isBank } from './file';
