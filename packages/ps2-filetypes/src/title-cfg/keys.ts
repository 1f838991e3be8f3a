/** The keys that Open PS2 Loader (OPL) and the Save Application System (SAS) know, each with a line of help. Case matters. */
export const TITLE_CFG_KEYS = {
  title: "The name in OPL's list of apps. Required.",
  boot: 'The ELF file to start, spelled exactly as it is in this folder. Required.',
  argv1: 'An argument that OPL passes to the program.',
  Title: "The full name on OPL's information page.",
  Description: 'What the app does, in up to 255 bytes.',
  Version: "The app's version.",
  Package: 'The version of this package of the app.',
  Release: 'The release date, as free text.',
  Developer: 'Who made the app.',
  Genre: 'The kind of app, such as Homebrew.',
  Notes: 'Free text, such as "SAS Compliant".',
  source: 'Where the app or its source code can be found.',
  Source: 'The same as "source", in the spelling that some packages use.',
  CfgVersion: "The version of OPL's settings format, usually 8.",
  $ConfigSource: 'Where the settings came from; 1 means the user.',
  Players: "The theme's picture for the number of players, such as players/1.",
  PlayersText: 'The number of players, as text.',
  Parental: "The theme's picture for the age rating, such as esrb/everyone.",
  ParentalText: 'The age rating, as text.',
  Scan: "The theme's picture for the scan mode, such as scan/480i.",
  ScanText: 'The scan mode, as text.',
  Aspect: "The theme's picture for the aspect ratio, such as aspect/s.",
  AspectText: 'The aspect ratio, as text.',
  Vmode: "The theme's picture for the video standard, such as vmode/ntsc.",
  VmodeText: 'The video standard, as text.',
  Device: "The theme's picture for the supported devices, such as device/all.",
  DeviceText: 'The supported devices, as text.',
  Rating: "The theme's picture for the star rating, such as rating/5.",
  RatingText: 'The star rating, as text.',
} as const;

/** A key of `TITLE_CFG_KEYS`. */
export type TitleCfgKey = keyof typeof TITLE_CFG_KEYS;

/** The values of a title.cfg by key: the known keys, and any others. */
export type TitleCfgEntries = { readonly [Key in TitleCfgKey]?: string } & {
  readonly [key: string]: string | undefined;
};
