/** The games' language numbers. 6 is unused. */
export const LANGUAGE = {
  japanese: 1,
  english: 2,
  french: 3,
  italian: 4,
  german: 5,
  spanish: 7,
  korean: 8,
  simplifiedChinese: 9,
  traditionalChinese: 10,
} as const;
