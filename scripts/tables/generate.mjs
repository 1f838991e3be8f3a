// Usage: node scripts/tables/generate.mjs     Rewrites the *.generated.json tables of pkx-core.
// docs/pokemon-tables.md names the sources and says where to put them.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../workspace.mjs';
import { showdownFormNames } from './form-names.mjs';
import { moveTables } from './moves.mjs';
import { nameTables } from './names.mjs';
import { LANGUAGES } from './pokeapi.mjs';
import { sizeTable } from './sizes.mjs';
import { formTables, speciesTables } from './species.mjs';
import { gen3SpeciesNames, speciesNames } from './species-names.mjs';

function save(name, content) {
  const path = join(ROOT, 'packages/pkx-core/src', `${name}.generated.json`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(content)}\n`);
}

for (const [name, table] of Object.entries(speciesTables())) save(`data/species/${name}`, table);
save('data/forms', formTables());
save('data/moves', moveTables());
save('data/sizes', sizeTable());
for (const language of Object.keys(LANGUAGES)) {
  save(`names/species/${language}`, speciesNames(language).join('|'));
  save(`names/tables/${language}`, nameTables(language));
}
save('names/species/gen3', gen3SpeciesNames());
save('showdown/forms', showdownFormNames());
