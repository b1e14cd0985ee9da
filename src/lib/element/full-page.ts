import { controlAll, createFullpage } from '../fullpage/create-fullpage.js';
import type { Matches } from '../fullpage/matches.js';
import { OPTION_RULES } from '../core/controller/options.js';
import { describeToggle } from '../core/controller/triggers.js';
import { fillIn, labelFor } from '../core/labels.js';
import { headingOf, ownName } from '../dom/accessible-name.js';
import { createExpandButton, keepCornerFree } from '../core/buttons/expand-button.js';
import type { FullpageController, FullpageOptions, Phase } from '../core/types.js';
import { adoptStyles } from '../dom/adopt-styles.js';
import { UndoMap } from '../dom/undo-map.js';
import { attempt, listen, undoAll, type Undo } from '../dom/undo.js';
import { expectOptions } from '../dom/validate.js';
import { OPTION_ATTRIBUTES, readOptions } from './attributes.js';
import { afterHydration, awaitsHydration } from './hydration.js';
import { grantFullscreen } from './permission.js';
import styles from './full-page.css?inline';

/** So that the module can be imported on a server. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** `<full-page>`: wraps anything, and adds a button that expands it. */
export class FullPageElement extends Base {
  static observedAttributes = [...OPTION_ATTRIBUTES, 'button-text', 'button-label', 'selector'];

  #undos = new UndoMap();
  #controller?: FullpageController;
  #matches?: Matches;
  #button = createExpandButton(() => this.open());
  /** Made from HTML, as a server's markup is, and not yet taken over by a framework. */
  #mayHydrate = this.isConnected || document.readyState === 'loading';
  #scripted: FullpageOptions = {};

  get phase(): Phase {
    return this.#controller?.phase ?? 'closed';
  }

  get isOpen(): boolean {
    return !!this.#controller?.isOpen;
  }

  get isNative(): boolean {
    return !!this.#controller?.isNative;
  }

  /** Options that an attribute cannot hold, such as `effect`. They outrank the attributes. */
  get options(): FullpageOptions {
    return this.#scripted;
  }

  set options(options: FullpageOptions) {
    expectOptions(options, OPTION_RULES);
    this.#scripted = options;
    this.#sync();
  }

  open = async (): Promise<void> => this.#controller?.open();
  close = async (): Promise<void> => this.#controller?.close();
  toggle = async (): Promise<void> => this.#controller?.toggle();
  enterNative = async (): Promise<boolean> => this.#controller?.enterNative() ?? false;
  exitNative = async (): Promise<void> => this.#controller?.exitNative();
  next = async (): Promise<void> => (this.#controller ?? this.#matches?.openMatch())?.next();
  previous = async (): Promise<void> =>
    (this.#controller ?? this.#matches?.openMatch())?.previous();

  connectedCallback(): void {
    // A value that was set before the element was defined hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, 'options');
    if (early && delete (this as Partial<this>).options) this.#scripted = early.value;
    this.#sync();
  }

  disconnectedCallback(): void {
    // A move is a removal and an insertion in one go, and should not close it.
    queueMicrotask(() => this.isConnected || this.#undos.clear());
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    // Hydration writes each attribute again, just before it goes through the children.
    if (before === value) queueMicrotask(this.#onhydrate);
    else if (name === 'selector') this.#undos.clear();
    this.#sync();
  }

  #onhydrate = (): void => {
    this.#mayHydrate = false;
    this.#sync();
  };

  #sync(): void {
    if (!this.isConnected) return;
    const selector = this.getAttribute('selector');
    const given = { ...readOptions(this), ...this.#scripted };
    adoptStyles(this, styles);
    this.#undos.keep('matches', selector, () => {
      this.#matches = attempt(() => controlAll(selector!, { root: this }));
      return this.#matches?.stop;
    });
    if (selector) return attempt(() => this.#matches?.update(given));
    this.#undos.keep('self', true, () => this.#start());
    const label = given.label ?? (ownName(this) ? undefined : this.#name());
    // It has its expand button inside.
    attempt(() => this.#controller!.update({ ...given, label, expandButton: undefined }));
    this.#updateButton(given);
  }

  #start(): Undo {
    this.#controller = createFullpage(this);
    // A copy of an element that had started brings a button that does nothing.
    this.querySelector(':scope>[data-fullpage-opener]')?.remove();
    // The parser, or a framework, may bring the children later.
    const oncontent = (): void => {
      this.#undos.undo('corner');
      this.#sync();
    };
    const observer = new MutationObserver(oncontent);
    observer.observe(this, { childList: true });
    this.#mayHydrate &&= awaitsHydration(this);
    return undoAll(
      this.#controller.destroy,
      () => (this.#controller = undefined),
      () => this.#button.remove(),
      () => observer.disconnect(),
      this.#mayHydrate && afterHydration(this, this.#onhydrate),
      document.readyState === 'loading' && listen(document, 'DOMContentLoaded', oncontent),
    );
  }

  #name(): string | undefined {
    const first = this.querySelector(':scope>:not([data-fullpage-opener],script,style,template)');
    const media = this.querySelector('iframe,video,img,canvas');
    return ownName(this) ?? ownName(first ?? this) ?? headingOf(this) ?? ownName(media ?? this);
  }

  #updateButton(options: FullpageOptions): void {
    const button = this.#button;
    const name = this.#name() ?? '';
    const read = (attribute: string): string =>
      fillIn(this.getAttribute(attribute) ?? '', { name });
    const text = read('button-text');
    const fallback = fillIn(`${labelFor(options, 'expand')} {name}`, { name });
    // Beside the icon, which stays: a press on a node that is replaced is no click.
    (button.childNodes[1] ?? button.appendChild(new Text())).textContent = text;
    button.setAttribute('data-fullpage-opener', text && 'text');
    button.setAttribute('aria-label', read('button-label') || text || fallback);
    this.#undos.replace('description', () => describeToggle(button, this, options.label ?? name));
    this.querySelectorAll('iframe').forEach(grantFullscreen);
    const mode = !this.#mayHydrate && (options.expandButton ?? true);
    if (!mode) button.remove();
    else if (button.parentNode !== this) this.append(button);
    this.#undos.keep('corner', mode, () => keepCornerFree(button, mode === 'overflow'));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'full-page': FullPageElement;
  }
}
