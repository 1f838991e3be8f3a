import { createNames, type Names } from '../names';
import species from '../species/en.generated.json';
import tables from '../tables/en.generated.json';

/** What things are called in the English games. */
export const names: Names = createNames('en', species, tables);
