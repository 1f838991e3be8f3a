import { createNames, type Names } from '../names';
import species from '../species/de.generated.json';
import tables from '../tables/de.generated.json';

/** What things are called in the German games. */
export const names: Names = createNames('de', species, tables);
