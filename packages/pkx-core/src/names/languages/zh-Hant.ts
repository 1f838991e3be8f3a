import { createNames, type Names } from '../names';
import species from '../species/zh-Hant.generated.json';
import tables from '../tables/zh-Hant.generated.json';

/** What things are called in the Traditional Chinese games. */
export const names: Names = createNames('zh-Hant', species, tables);
