// Turns the Markdown of a page into HTML and searchable sections, while the site is built.
import Slugger from 'github-slugger';
import { Marked, Renderer, type Token, type Tokens } from 'marked';
import { bundledLanguages, codeToHtml } from 'shiki';

export interface Section {
  /** The heading's anchor, the same as on GitHub. */
  id: string;
  depth: number;
  heading: string;
  text: string;
}

/** Gives the site's address for one in the Markdown, or nothing if the site has no such file. */
export type Locate = (href: string) => string | undefined;

const THEMES = { light: 'github-light-default', dark: 'github-dark-default' };

function childrenOf(token: Token): Token[] | undefined {
  if (token.type === 'list') return token.items;
  if (token.type === 'table') return [...token.header, ...token.rows.flat()];
  return 'tokens' in token ? token.tokens : undefined;
}

function textOf(token: Token): string {
  const isRunningText = token.type !== 'list' && token.type !== 'table';
  const children = childrenOf(token)?.map(textOf);
  return children?.join(isRunningText ? '' : ' ') ?? ('text' in token ? token.text : ' ');
}

/** One section for each heading, with the text up to the next. */
export function readSections(markdown: string): Section[] {
  const slugger = new Slugger();
  const sections: Section[] = [];
  for (const token of new Marked().lexer(markdown)) {
    const text = textOf(token).replaceAll(/\s+/g, ' ');
    if (token.type === 'heading') {
      sections.push({ id: slugger.slug(text), depth: token.depth, heading: text, text: '' });
    } else if (sections.length && text.trim()) {
      sections.at(-1)!.text += `${text} `;
    }
  }
  return sections;
}

function highlight({ text, lang = '' }: Tokens.Code): Promise<string> {
  return codeToHtml(text, {
    lang: lang in bundledLanguages ? lang : 'text',
    themes: THEMES,
    defaultColor: 'light-dark()',
    colorsRendering: 'none',
  });
}

export function renderMarkdown(markdown: string, locate: Locate): Promise<string> {
  const slugger = new Slugger();
  const plain = Renderer.prototype;
  return new Marked({
    async: true,
    async walkTokens(token) {
      if (token.type === 'code') token.text = await highlight(token as Tokens.Code);
    },
    renderer: {
      code: ({ text }) => text,
      heading(token) {
        const [tag, id] = [`h${token.depth}`, slugger.slug(textOf(token))];
        return `<${tag} id="${id}"><a href="#${id}">${this.parser.parseInline(token.tokens)}</a></${tag}>`;
      },
      link(token) {
        const href = locate(token.href);
        return href
          ? plain.link.call(this, { ...token, href })
          : this.parser.parseInline(token.tokens);
      },
      image(token) {
        return plain.image.call(this, { ...token, href: locate(token.href) ?? token.href });
      },
      // A wide table scrolls by itself, also by keyboard.
      table(token) {
        return `<div class="table" tabindex="0">${plain.table.call(this, token)}</div>`;
      },
      tablecell(token) {
        const isEmptyHeader = token.header && !token.text;
        return isEmptyHeader ? '<td></td>' : false;
      },
    },
  }).parse(markdown, { async: true });
}
