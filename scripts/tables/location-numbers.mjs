// The games' numbers for the places that PokéAPI leaves unnumbered or numbers wrongly, in `parseNumbered`'s form.

const routes = (number, first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => `${number + index} Route ${first + index}`).join(';');

const LATER_TRANSFERS = `
  30001-30002 Link Trade; 30009 Unova; Kalos; Pokémon Link; Pokémon GO; Kanto; Hoenn; Alola; Poké Pelago; Johto`;
const SWITCH_TRANSFERS = `${LATER_TRANSFERS}; Pokémon HOME; Kanto`;
const OLDER_REGIONS = '30003 Kanto; Johto; Hoenn; Sinnoh; Distant land; 40001 Lovely place; Faraway place';

export const LOCATION_NUMBERS = {
  gen3: `
    50-54 Underwater; 58 Battle Tower / Battle Frontier; 66 Hideout; 71 Mirage Island; 84 Inside of Truck; 87 Ferry
    133 Rocket Hideout; Silph Co.
    142 Power Plant; 178 Rocket Warehouse; 180 Dotted Hole; 186 Tanoby Key; 194 Viapois Chamber; 197 Aqua Hideout
    200 Birth Island; 211 Navel Rock; Trainer Hill; 253 Gift egg; In-game trade; Fateful encounter`,
  colosseum: `
    1-2 Outskirt Stand; 3-4 Phenac City; 5-6 Mayor’s House; 7-10 Phenac City; 11-12 Pre Gym; 13-14 Phenac Stadium
    15-24 Pyrite Town; 25-28 Pyrite Bldg; Pyrite Cave; Miror’s Hideout; 31-34 Pyrite Cave; Pyrite Colosseum; Agate Village
    37-38 Relic Cave; 39-46 Agate Village; 47-56 The Under; 57-61 The Under Subway; The Under; Under Colosseum
    64 Deep Colosseum; Front of Lab; 66-73 Laboratory; 74-94 Mt. Battle; Mt.Btl Colosseum; 102 Realgam Tower
    103-113 Realgamtwr Dome; Realgamtwr Lobby; 115-117 Realgam Tower; Tower Colosseum; Phenac City; 125 Deep Colosseum
    126 Orre Colosseum; The Under; Phenac City; 129-137 Snagem Hideout; 254 In-game trade; Fateful encounter`,
  xd: `
    1 Cipher Lab; 7-11 Cipher Lab; 15-21 Mt. Battle; 23-34 Mt. Battle; 35-44 S.S. Libra; 45-46 Realgam Tower
    49-51 Realgam Tower; 57-61 Realgam Tower; 64-71 Cipher Key Lair; 72-89 Citadark Isle; Rock; Oasis; Cave
    93-107 Phenac City; 108-113 Pyrite Town; 115-123 Pyrite Town; 125-135 Agate Village; 138-143 Pokémon HQ Lab
    144-162 Gateon Port; 163-164 Outskirt Stand; 165-168 Snagem Hideout; 169-173 Kaminko’s House; Orre Colosseum
    181 Phenac City; 254 In-game trade; Fateful encounter`,
  gen4: '0 Mystery Zone; 201 Power Plant; 2001-2002 Link Trade',
  gen5: `
    36 Cold Storage / PWT; 147 Nature Preserve; Medal Office; 150 Rock Peak Chamber; Iceberg Chamber; Iron Chamber
    30001 Poké Transfer Lab; 30002-30003 Link Trade; Kanto; Johto; Hoenn; Sinnoh; Distant land; 30014 Entralink
    30010-30013 Poké Transfer Lab; 30015 Pokémon Dream Radar; 60003 PKMN Breeder`,
  gen6: '330 Mirage Island; 30001-30002 Link Trade; 30009 Unova; Kalos; Pokémon Link',
  gen7: `
    2 Mystery Zone; 6 Route 1; 8 Route 1; 10 Route 3; 12 Route 2; 14 Kala’e Bay; 16 Melemele Sea; 18 Hau’oli City
    20 Hau’oli City; 22 Hau’oli City; 24 Iki Town; 26 Mahalo Trail; 28 Mahalo Trail; 30 Ruins of Conflict; 32 Ruins of Conflict
    34 Ten Carat Hill; 36 Ten Carat Hill; 38 Hau’oli Cemetery; 40 Melemele Meadow; 42 Seaward Cave; 44 Berry Fields
    46 Verdant Cavern; 48 Verdant Cavern; 50 Route 4; 52 Route 5; 54 Route 6; 56 Route 7; 58 Route 8; 60 Route 9
    62 Hano Grand Resort; 64 Hano Beach; 66 Akala Meadow; 68 Paniola Town; 70 Heahea City; 72 Konikoni City
    74 Royal Avenue; 76 Memorial Hill; 78 Paniola Ranch; 82 Wela Volcano Park; 84 Wela Volcano Park; 86 Brooklet Hill
    88 Brooklet Hill; 90 Lush Jungle; 92 Ruins of Life; 94 Akala Outskirts; 100 Diglett’s Tunnel; 102 Hano Grand Resort
    104 Battle Royal Dome; 106 Route 10; 108 Route 11; 110 Ula’ula Beach; 112 Route 13; 114 Tapu Village; 116 Route 15
    118 Route 16; 120 Route 17; 122 Route 12; 124 Haina Desert; 126 Route 14; 128 Ula’ula Meadow; 130 Po Town
    132 Malie City; 134 Malie Garden; 136 Mount Hokulani; 138 Blush Mountain; 140 Ruins of Abundance
    142 Lake of the Sunne; 144 Lake of the Moone; 146 Mount Lanakila; 148 Shady House; 150 Thrifty Megamart
    152 Hokulani Observatory; 154 Pokémon League; 156 Poni Meadow; 158 Poni Wilds; 160 Ancient Poni Path
    162 Poni Breaker Coast; 164 Poni Grove; 166 Poni Plains; 168 Poni Coast; 170 Poni Gauntlet; 172 Seafolk Village
    174 Vast Poni Canyon; 176 Altar of the Sunne; 178 Altar of the Moone; 180 Ruins of Hope; 182 Resolution Cave
    184 Exeggutor Island; 186 Battle Tree; 188 Aether Paradise; 190 Ultra Deep Sea; 192 Malie City; 198 Big Wave Beach
    200 Sandy Cave; 202 Heahea Beach; 204 Poni Beach; 206 Ultra Megalopolis; 208 Megalo Tower; 210 Ultra Plant
    212 Ultra Crater; 214 Ultra Desert; 216 Ultra Forest; 218 Ultra Jungle; 220 Ultra Ruin; 222 Ultra Space Wilds
    224 Team Rocket’s Castle; 226 Plains Grotto; 228 Pikachu Valley; 230 Route 1; 232 Dividing Peak Tunnel
    ${LATER_TRANSFERS}; 60002 Nursery helpers`,
  lgpe: `
    ${routes(3, 1, 18)}; Sea Route 19; Sea Route 20; Sea Route 21; ${routes(24, 22, 25)}
    28 Pallet Town; Viridian City; Pewter City; Cerulean City; Lavender Town; Vermilion City
    34 Celadon City; Fuchsia City; Cinnabar Island; Indigo Plateau; Saffron City; Viridian Forest; Mt. Moon; Rock Tunnel
    42 Power Plant; Diglett’s Cave; Seafoam Islands; Victory Road; Cerulean Cave; Pokémon Tower; S.S. Anne
    49 Team Rocket Hideout; GO Park complex; Pokémon Mansion; Silph Co.; Pokémon League; ${OLDER_REGIONS}
    30001-30002 Link Trade; 30012 Pokémon GO`,
  swsh: `
    16 Wedgehurst Station; 20 Motostoke; 22 Motostoke Station; 24 Motostoke Stadium; 36 Turffield Stadium
    46 Hulbury Station; 48 Hulbury Stadium; 58 Hammerlocke Station; 60 Hammerlocke Stadium; 64 Energy Plant
    66 Tower Summit; 72 Stow-on-Side Stadium; 80 Ballonlea Stadium; 88 Route 8; 92 Route 9; 94 Route 9
    98 Circhester Stadium; 104 Route 9 Tunnel; 108 White Hill Station; 112 Wyndon Station; 114 Wyndon Stadium
    116 Wyndon Stadium; 118 Wyndon Stadium; 120 Meetup Spot; 156 Wild Area Station; 160 Rose Tower; 162 Pokémon Den
    202 Armor Station; 246 Crown Tundra Station
    ${SWITCH_TRANSFERS}; 60002 Nursery worker`,
  bdsp: `
    0-23 Jubilife City; 24-37 Canalave City; 38-53 Oreburgh City; 54-73 Eterna City; 74-109 Hearthome City
    110-122 Pastoria City; 123-141 Veilstone City; 142-158 Sunyshore City; 159-166 Snowpoint City
    167-185 Pokémon League; 186-194 Fight Area; 195-196 Oreburgh Mine; 197-198 Valley Windworks; 199-200 Eterna Forest
    201-202 Fuego Ironworks; 203-215 Mt. Coronet; 216-217 Spear Pillar; Hall of Origin; 219-224 Great Marsh
    225-243 Solaceon Ruins; 244-249 Victory Road; Ramanas Park; Amity Square; Ravaged Path; 253-254 Floaroma Meadow
    255-256 Oreburgh Gate; 257-258 Fullmoon Island; 259-262 Stark Mountain; Sendoff Spring; 264-284 Turnback Cave
    285 Flower Paradise; 286-291 Snowpoint Temple; 292-293 Wayward Cave; 294-295 Ruin Maniac Cave; Maniac Tunnel
    297 Trophy Garden; 298-305 Iron Island; 306-314 Old Chateau; 315-322 Galactic HQ; 323-325 Lake Verity
    326-328 Lake Valor; 329-331 Lake Acuity; 332-333 Newmoon Island; 334-338 Battle Park; 339-344 Battle Tower
    346 Verity Lakefront; 347-350 Valor Lakefront; Acuity Lakefront; Spring Path; 354 Route 201; Route 202; Route 203
    357-358 Route 204; 359-361 Route 205; 362-363 Route 206; Route 207; 365-366 Route 208; 367-372 Route 209
    373-376 Route 210; 377-378 Route 211; 379-384 Route 212; 385-391 Route 213; 392-393 Route 214; Route 215
    395-396 Route 216; 397-399 Route 217; 400-402 Route 218; Route 219; 404-406 Route 221; 407-410 Route 222; Route 224
    412-413 Route 225; 414-415 Route 227; 416-419 Route 228; Route 229; 422-428 Twinleaf Town; 429-437 Sandgem Town
    438-445 Floaroma Town; 446-455 Solaceon Town; 456-464 Celestic Town; 465-472 Survival Area; 473-482 Resort Area
    485 Sea Route 220; Sea Route 223; 487-488 Sea Route 226; Sea Route 230; Seabreak Path; 495-507 Ramanas Park
    508-617 Grand Underground; Hall of Origin; Ramanas Park; 620-623 Grand Underground; 624-625 Ramanas Park
    627-647 Grand Underground; 648-657 Ramanas Park
    ${OLDER_REGIONS}; ${SWITCH_TRANSFERS}; 60005 Riley; Nursery Couple; Traveling Man; 60010 Nursery Couple`,
  pla: `
    6 Jubilife Village; Obsidian Fieldlands; Crimson Mirelands; Cobalt Coastlands; Coronet Highlands; Alabaster Icelands
    12 Ancient Retreat; Aspiration Hill; Horseshoe Plains; Deertrack Path; Deertrack Heights; Obsidian Falls
    18 Oreburrow Tunnel; Nature’s Pantry; The Heartwood; Grandtree Arena; Grueling Grove; Lake Verity; Sandgem Flats
    25 Tidewater Dam; Floaro Gardens; Ramanas Island; 30 Windswept Run; Floaro Gardens; Worn Bridge; 34 Golden Lowlands
    35 Solaceon Ruins; Gapejaw Bog; Sludge Mound; Scarlet Bog; Bolderoll Slope; Diamond Settlement; Lake Valor
    42 Cloudpool Ridge; Shrouded Ruins; 45 Holm of Trials; Droning Meadow; 49 Crossing Slope; Ginkgo Landing
    51 Deadwood Haunt; Hideaway Bay; Tombolo Walk; Veilstone Cape; Seagrass Haven; Firespit Island; 58 Spring Path
    59 Lunker’s Lair; Islespy Shore; Windbreak Stand; 63 Tidal Passage; Seaside Hollow; 67 Turnback Cave; Lava Dome Sanctum
    70 Heavenward Lookout; Wayward Wood; Ancient Quarry; Celestica Trail; Lonely Spring; Fabled Spring; Bolderoll Ravine
    77 Stonetooth Rows; 79 Primeval Grotto; Clamberclaw Cliffs; Celestica Ruins; Moonview Arena; 84 Cloudcap Pass
    85 Spear Pillar; Wayward Cave; 88 Whiteout Valley; Crevasse Passage; Bonechill Wastes; 92 Avalugg’s Legacy
    93 Glacier Terrace; Lake Acuity; Snowpoint Temple; Hibernal Cave; Icebound Falls; Avalanche Slopes; Arena’s Approach
    100 Pearl Settlement; Heart’s Crag; Ice Column Chamber; 104 Verity Cavern; Valor Cavern; Cottonsedge Prairie
    109 Temple of Sinnoh; 111 Acuity Cavern; Icepeak Cavern; Secret Hollow; 128 Castaway Shore; Sand’s Reach; Sonorous Path
    131 Sacred Plaza; 136 Prelude Beach; 139 Brava Arena; Molten Arena; Icepeak Arena; Snowfall Hot Spring; 147 Ursa’s Ring
    148 Diamond Heath; Aipom Hill; Bathers’ Lagoon; Tranquility Cove; ${OLDER_REGIONS}; ${SWITCH_TRANSFERS}`,
};
