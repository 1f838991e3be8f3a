/** A colour in psu.toml. Without `a`, a corner gets 0 and a light 1. */
export interface TomlColor {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a?: number | undefined;
}

/** The `[config]` table, as typed. */
export interface ConfigTable {
  readonly name: string;
  /** A bare TOML date appears here as its text. */
  readonly timestamp?: string;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly keep_order?: boolean;
}

/** The `[icon_sys]` table, as typed. */
export interface IconSysTable {
  readonly title: string;
  readonly flags?: number | string;
  readonly linebreak_pos?: number;
  readonly full_width?: boolean;
  readonly preset?: string;
  readonly background_transparency?: number;
  readonly background_colors?: readonly TomlColor[];
  readonly light_directions?: readonly { x: number; y: number; z: number; w?: number }[];
  readonly light_colors?: readonly TomlColor[];
  readonly ambient_color?: TomlColor;
  readonly list_icon?: string;
  readonly copy_icon?: string;
  readonly delete_icon?: string;
}

/** The tables of a psu.toml, with keys spelled as in the file. */
export interface PsuTomlTables {
  readonly config: ConfigTable;
  readonly icon_sys?: IconSysTable;
  /** Names on the card, by name in the folder. */
  readonly rename?: Readonly<Record<string, string>>;
}
