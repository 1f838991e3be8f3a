import { createNames, type Names } from '../names';
import species from '../species/zh-Hans.generated.json';
import tables from '../tables/zh-Hans.generated.json';

/** What things are called in the Simplified Chinese games. */
export const names: Names = createNames('zh-Hans', species, tables);
