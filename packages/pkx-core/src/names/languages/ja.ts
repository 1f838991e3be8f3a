import { createNames, type Names } from '../names';
import species from '../species/ja.generated.json';
import tables from '../tables/ja.generated.json';

/** What things are called in the Japanese games. */
export const names: Names = createNames('ja', species, tables);
