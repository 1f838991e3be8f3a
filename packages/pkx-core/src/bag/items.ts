// Which items belong in which pouch, by item number. Later games mostly add to the lists of earlier ones.

const GEN3 = {
  items: '13-51 63-71 73-81 83-86 93-98 103-104 106-111 121-132 179-225 254-258',
  balls: '1-12',
  tms: '289-346',
  berries: '133-175',
};
const GEN3_STORABLE = `${GEN3.items} ${GEN3.balls} ${GEN3.tms} ${GEN3.berries}`;
const RS_KEY_ITEMS = '259-266 268-288';
const E_KEY_ITEMS = `${RS_KEY_ITEMS} 370-372 375-376`;

const GAMECUBE = { ...GEN3, tms: '289-338' };
const GAMECUBE_STORABLE = `${GEN3.items} ${GEN3.balls} ${GAMECUBE.tms} ${GEN3.berries}`;

const DP = {
  items: '68-111 135-136 213-327',
  medicine: '17-54',
  balls: '1-16',
  tms: '328-427',
  berries: '149-212',
  mail: '137-148',
  battleItems: '55-67',
  keyItems: '428-464',
};
const PT = { ...DP, items: `${DP.items} 112`, keyItems: '428-467' };

const BW = {
  items: '1-16 55-112 116-119 135-148 213-327 492-500 537-564 571-573 575-577 580-590',
  medicine: '17-54 134 504 565-570 591',
  tms: '328-425 618-620',
  berries: '149-212',
  keyItems: '437 442 447 450 465-466 471 504 533 574 578-579 616-617 621 623-626',
};

const GEN6_ITEMS = `1-16 55-64 68-94 99-110 112 116-119 135-136 213-215 217-327 492-500 537-564 571-573 576-577 580-590
  639-640 644 646-650 656-685 699 704 710-711 715`;
const XY = {
  items: `${GEN6_ITEMS} 65-67 652-655`,
  medicine: `${BW.medicine} 571 645 708-709`,
  tms: '328-424 618-620 690-694',
  berries: '149-212 686-688',
  keyItems: '216 431 442 445-447 450 465-466 471 628-629 631-632 638 641-643 651 689 695-698 700-703 705 712-714',
};
const ORAS_ITEMS = `${GEN6_ITEMS} 534-535 752-764 767-770`;

const SM = {
  items: `${ORAS_ITEMS} 111 137 795-796 844 846 849 851 853-856 879-884 904-920`,
  medicine: `${BW.medicine} 65-67 645 708-709 852`,
  tms: '328-419 618-620 690-694',
  berries: XY.berries,
  zCrystals: '807-835',
  keyItems: '216 465-466 628-629 631-632 638 705-706 765 773 797 841-843 845 847 850 857-858 860',
};

const LGPE_KEY_ITEMS = '113 115 121-128 442 632 651 872-878 885-896';
const LGPE_MEGA_STONES = '656 659-663 671-672 675-676 678-679 760 762 770 773';
const SWSH_TMS = '328-419 618-620 690-693 1230';

const PLA_ITEMS = `17 23-29 39 41 50 54 72-73 75 80-85 90-92 107-110 149-155 157-164 166 168 233 252 321-327 583 849
  1125-1128 1231-1251 1611 1613-1621 1628 1630-1638 1651 1679 1681-1682 1684 1686-1696 1699-1713 1716-1717 1720
  1724-1728 1732-1736 1738-1742 1746-1750 1754-1762 1764 1785`;

/** The items of each pouch of each game, as ranges. */
export const POUCH_ITEMS = {
  rs: { ...GEN3, keyItems: RS_KEY_ITEMS, pc: `${GEN3_STORABLE} ${RS_KEY_ITEMS}` },
  e: { ...GEN3, keyItems: E_KEY_ITEMS, pc: `${GEN3_STORABLE} ${E_KEY_ITEMS}` },
  frlg: { ...GEN3, keyItems: '260-265 349-374', pc: GEN3_STORABLE },
  colosseum: {
    ...GAMECUBE,
    items: `${GEN3.items} 537`,
    keyItems: '500-536 538-542 546-547',
    cologne: '543-545',
    pc: `${GAMECUBE_STORABLE} 537 543-545`,
  },
  xd: {
    ...GAMECUBE,
    items: `${GEN3.items} 511`,
    keyItems: '500-510 512 516-519 523-533',
    cologne: '513-515',
    discs: '534-593',
    pc: `${GAMECUBE_STORABLE} 511 513-515`,
  },
  dp: DP,
  pt: PT,
  hgss: {
    ...PT,
    balls: '1-16 492-500',
    keyItems: '434-435 437 444-447 450 456 464-466 468-484 501-504 532-536',
  },
  bw: BW,
  b2w2: { ...BW, keyItems: '437 442 447 450 453 458 465-466 471 504 578 616-617 621 626-638' },
  xy: XY,
  oras: {
    ...XY,
    items: `${ORAS_ITEMS} 652-655`,
    medicine: `${XY.medicine} 65-67`,
    tms: `${XY.tms} 425 737`,
    keyItems: `216 445-447 457 465-466 471 474 503 628-629 631-632 638 697 718-722 724-736 738-744 751 765 771-772
      774-775`,
  },
  sm: SM,
  usum: { ...SM, zCrystals: '807-835 927-932', keyItems: `${SM.keyItems} 440 933-948`, rotomPowers: '949-959' },
  lgpe: {
    medicine: '17-32 38-41 709 903',
    tms: '328-387',
    candy: '50 960-1057',
    powerUp: '51 53 81-85 849',
    catching: '1-4 12 164 166 168 861-866',
    battleItems: `55-62 ${LGPE_MEGA_STONES}`,
    items: `76-79 86-93 101-103 571 795-796 900-902 ${LGPE_KEY_ITEMS}`,
  },
  swsh: {
    medicine: '17-43 54 134 504 591 708-709 852 903 1579',
    balls: '1-16 492-500 576 851',
    battleItems: '55-63 1580',
    berries: '149-163 169-174 184-212 686-688',
    items: `45-53 76-77 79-85 107-110 112 116-119 135-136 213-215 217-225 228-255 257-259 265-326 485-491 537-547
      564-570 639-640 644-650 846 849 879-884 904-920 1103-1104 1109-1129 1231-1254 1279-1578 1581-1582 1588 1592 1604
      1606`,
    tms: `${SWSH_TMS} 1130-1229`,
    treasures: '86-92 94 106 571 580-583 795-796 1105-1108',
    ingredients: '1084-1099 1256-1264',
    keyItems: `78 628-629 631-632 638 703 847 943-946 1074-1077 1080-1081 1100 1255 1266-1267 1269-1271 1278 1583-1587
      1589-1591 1593-1603 1605 1607`,
  },
  bdsp: {
    medicine: '17-44 54',
    balls: '1-16 492-500 576 851',
    battleItems: '55-63',
    berries: '149-212 686',
    items: '45-53 72-85 93-94 107-112 135-136 213-215 217-327 537 565-570 644-645 849 1231-1251 1606',
    tms: '328-427',
    treasures: '86-92 99-106 795-796 1808-1821',
    keyItems: '428 431-433 438-440 443 445-455 459-464 466-467 631-632 1267 1278 1822',
  },
  pla: {
    satchel: PLA_ITEMS,
    storage: PLA_ITEMS,
    keyItems: `111 298-313 441 455 466 632 638 644 1608-1610 1612 1622 1624-1627 1629 1639 1678 1721-1723 1737
      1743-1745 1763 1765-1769 1771 1776-1780 1782 1786-1790 1792-1807 1828`,
    recipes: '1640-1644 1646-1650 1652-1671 1673-1677 1729-1731 1751-1753 1783-1784',
  },
};

/** The items that come only singly although their pouches hold stacks: HMs, lasting TMs, Mega Stones, key items. */
export const SINGLE_ITEMS = {
  gen3: '339-346',
  gen4: '420-427',
  lgpe: `${LGPE_KEY_ITEMS} ${LGPE_MEGA_STONES}`,
  swsh: SWSH_TMS,
};
