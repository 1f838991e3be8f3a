// The forms that each Pokédex has flags for, in the order of the flags.

import type { FormList } from './sighting';

const BW = '201:28 386:4 492 487 479:6 422 423 412:3 413:3 351:4 421 585:4 586:4 648 555 550';
const B2W2 = `${BW} 646:3 647 642 641 645`;
const XY = `${B2W2} 666:20 669:5 670:6 671:5 710:4 711:4 681 716 3 6:3 9 65 94 115 127 130 142 150:3 181 212 214 229 248
  257 282 303 306 308 310 354 359 380 381 445 448 460`;
const ORAS = `${XY} 25:7 720 15 18 80 208 254 260 302 319 323 334 362 373 376 384 428 475 531 719 382 383 493:18 649:5
  676:10`;

const kanto = (pikachu: number, marowak: number): string =>
  `3 6:3 9 15 18 19 20:3 25:${pikachu} 26 27 28 37 38 50 51 52 53 65 74 75 76 80 88 89 94 103 105:${marowak} 115 127 130
  142 150:3`;
const JOHTO_AND_HOENN = `181 201:28 208 212 214 229 248 254 257 260 282 302 303 306 308 310 319 323 334 351:4 354
  359 362 373 376 380 381 382 383 384 386:4`;
const SINNOH_AND_UNOVA = `421 422 423 428 445 448 460 475 479:6 487 492 493:18 531 550 555 585:4 586:4 641 642 645 646:3
  647 648 649:5 658:3`;
const KALOS = '666:20 669:5 670:6 671:5 676:10 678 681 710:4 711:4 716 718:5 719 720';

/** By game. Up to Gen 6 every form has a flag; Gen 7 uses the species' own for the first. */
export const FORMS = {
  bw: BW,
  b2w2: B2W2,
  xy: XY,
  oras: ORAS,
  sm: `${kanto(7, 2)} ${JOHTO_AND_HOENN} 412:3 413:3 ${SINNOH_AND_UNOVA} ${KALOS} 735 738 741:4 745 746 754 758 773:18
    774:14 778:4 784 801`,
  usum: `${kanto(8, 3)} ${JOHTO_AND_HOENN} 412:3 413:3 414:3 ${SINNOH_AND_UNOVA} 664:20 665:20 ${KALOS} 735 738 741:4
    743 744 745:3 746 752 754 758 773:18 774:14 777 778:4 784 800:4 801`,
  lgpe: kanto(9, 3),
  bdsp: '201:28 351:4 386:4 412:3 413:3 414:3 421 422 423 479:6 487 492 493:18',
} satisfies Record<string, FormList>;
