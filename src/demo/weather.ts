// Made-up readings for the demo's charts, tables and map.

export const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

export const sunshine = (place: number): number[] =>
  MONTHS.map((_, month) =>
    Math.round(
      170 -
        place * 38 -
        Math.cos((month - 0.4 * place) / 1.85) * (95 - place * 22) +
        Math.sin(month * 2.3 + place * 4) * 14,
    ),
  );

const PLACES = ['Ember', 'Glacier', 'Pine', 'Amber', 'Rose', 'Moon', 'Gold', 'Still'];
const FEATURES = ['Bay', 'Ridge', 'Pass', 'Lake', 'Valley'];

export const STATIONS = Array.from({ length: 40 }, (_, index) => ({
  name: `${PLACES[index % 8]} ${FEATURES[index % 5]}`,
  height: 40 + ((index * 373) % 2300),
  warmth: (19 - ((index * 373) % 2300) / 130).toFixed(1),
  wind: 4 + ((index * 17) % 38),
}));
