import { createNames, type Names } from '../names';
import species from '../species/it.generated.json';
import tables from '../tables/it.generated.json';

/** What things are called in the Italian games. */
export const names: Names = createNames('it', species, tables);
