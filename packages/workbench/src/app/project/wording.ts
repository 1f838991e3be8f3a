/** The help for the name of a save, wherever it is asked for. */
export const NAME_HELP = 'The save’s folder on the card: up to 32 bytes, without / ? or *.';

/** The help for a save's title, wherever it is asked for. */
export const TITLE_HELP = 'Two lines of up to 16 characters.';
