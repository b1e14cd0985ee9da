export const ms = (value) => (value === undefined ? '–' : value.toFixed(1));
export const times = (value) => `${value.toFixed(2)}x`;
export const bytes = (value) => value.toLocaleString('en');

/** Prints rows as a Markdown table, the first of them as its head. */
export function printTable(title, [head, ...rows]) {
  const widths = head.map((_, column) =>
    Math.max(...[head, ...rows].map((row) => `${row[column]}`.length)),
  );
  const line = (row) =>
    `| ${row.map((cell, column) => `${cell}`.padEnd(widths[column])).join(' | ')} |`;
  console.log(
    [`\n${title}\n`, ...[head, widths.map((width) => '-'.repeat(width)), ...rows].map(line)].join(
      '\n',
    ),
  );
}
