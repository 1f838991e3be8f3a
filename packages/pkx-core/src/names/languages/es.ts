import { createNames, type Names } from '../names';
import species from '../species/es.generated.json';
import tables from '../tables/es.generated.json';

/** What things are called in the Spanish games. */
export const names: Names = createNames('es', species, tables);
