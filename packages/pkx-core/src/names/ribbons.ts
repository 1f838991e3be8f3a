/** The English name of a ribbon or mark, which its id spells out. */
export function ribbonName(id: string): string {
  const words = id.split('-').map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return (id.endsWith('-mark') ? words : [...words, 'Ribbon']).join(' ');
}
