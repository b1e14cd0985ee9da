import MiniSearch from 'minisearch';

/** A section of a page, as the index lists it. */
export interface Entry {
  name?: string;
  title: string;
  anchor: string;
  heading: string;
  text: string;
}

export interface Match extends Entry {
  /** Some of the text: what comes before the word that was found, the word, and what follows. */
  excerpt: [string, string, string];
}

const MOST_MATCHES = 8;

/** Words of a question that say nothing about its subject. */
const FILLER =
  /\b(a|an|and|are|can|do|does|for|how|i|in|is|it|make|my|of|on|the|to|what|when|where|why|with)\b/gi;

function excerptOf(text: string, terms: string[]): Match['excerpt'] {
  const lowerCase = text.toLowerCase();
  const term = terms.find((term) => lowerCase.includes(term)) ?? '';
  const start = lowerCase.indexOf(term);
  const end = start + term.length;
  const from = start > 40 ? text.lastIndexOf(' ', start - 30) + 1 : 0;
  const before = (from ? '…' : '') + text.slice(from, start);
  return [before, text.slice(start, end), text.slice(end, end + 140)];
}

export function createSearch(entries: Entry[]): (query: string) => Match[] {
  const index = new MiniSearch({
    fields: ['title', 'heading', 'text'],
    // Symbols part words too, so that `FullPage` finds `<FullPage>`.
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: { boost: { heading: 4 }, prefix: true, fuzzy: 0.15 },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  return (query) => {
    const words = query.replace(FILLER, '');
    const subject = /[\p{L}\p{N}]/u.test(words) ? words : query;
    return index
      .search(subject)
      .slice(0, MOST_MATCHES)
      .map(({ id, terms }) => ({ ...entries[id], excerpt: excerptOf(entries[id].text, terms) }));
  };
}
