import { createNames, type Names } from '../names';
import species from '../species/ko.generated.json';
import tables from '../tables/ko.generated.json';

/** What things are called in the Korean games. */
export const names: Names = createNames('ko', species, tables);
