export { type Bank, type BankDraft, type BankedPokemon, createBank, editBank, readBank } from './bank';
