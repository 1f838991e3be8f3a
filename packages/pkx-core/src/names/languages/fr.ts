import { createNames, type Names } from '../names';
import species from '../species/fr.generated.json';
import tables from '../tables/fr.generated.json';

/** What things are called in the French games. */
export const names: Names = createNames('fr', species, tables);
