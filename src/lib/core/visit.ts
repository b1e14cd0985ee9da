import { morph } from '../effects/morph.js';
import { areaToFill, followContainer, followWindow, type Bounds } from './bounds.js';
import type { Company } from './companions.js';
import { watchEscape } from './escape.js';
import { fly, type Flight, type Plan } from './flight.js';
import { bequeathOpener, openerOf, recoverFocus, returnFocus, takeFocus } from './focus.js';
import { onFullscreenChange } from './fullscreen-api.js';
import type { Size } from './geometry.js';
import { offsetOf, scrollBack } from './inner-scroll.js';
import { labelFor } from './labels.js';
import type { Lazy } from './lazy.js';
import { Loans } from './loans.js';
import { boxOf, framingOf, isInSight, prefersStillness } from './measure.js';
import { nameLayer } from './naming.js';
import { forDirection } from './options.js';
import { parts } from './parts.js';
import { lockScroll } from './scroll-lock.js';
import { Seat } from './seat.js';
import { announceResize } from './self-sizing.js';
import { isTopLayer, refreshLayers, removeFrom, shared, type Layer } from './shared.js';
import type { Surroundings } from './surroundings/index.js';
import { restack } from './top-layer.js';
import { findElement, focusedElement, isInside, lineage } from './tree.js';
import { togglesOf } from './triggers.js';
import type { FullpageOptions, Phase } from './types.js';
import { attempt, undoAll, type Undo } from './undo.js';
import { watchPlace } from './watch-place.js';

/** What a visit asks of its controller. */
export interface Host {
  options(): FullpageOptions;
  close(): void;
  /** Closes at once. */
  dismiss(): void;
  onloadfail(cause: unknown): void;
}

/** One stay above the page, from leaving home to landing there. */
export interface Visit {
  /** Brings the page in line with the phase and the options. */
  sync(phase: Phase): void;
  /** Sets off, or turns round. Resolves on arrival, and never if it is turned round first. */
  travel(opening: boolean): Promise<unknown>;
  /** Puts everything back, and gives the size that the element was last heading home to. */
  end(): Size | undefined;
}

export function startVisit(element: HTMLElement, host: Host): Visit {
  const { layers } = shared();
  const layer: Layer = { element, parts: new Set(), popups: new Set(), dismiss: host.dismiss };
  const loans = new Loans();
  const findContainer = (): Element | null | undefined =>
    attempt(() => findElement(host.options().container));
  const ownsScroll = (): boolean => host.options().lockScroll !== false && !container;
  const area = (): Bounds => areaToFill(container, ownsScroll() && phase !== 'open');
  const dismissInner = (): void =>
    [...layers]
      .reverse()
      .forEach((other) => other !== layer && isInside(other.element, element) && other.dismiss());

  let phase: Phase = 'opening';
  let container = findContainer();
  let flight: Flight | undefined;
  let company: Company | undefined;
  let surroundings: Surroundings | undefined;
  let homeSize: Size | undefined;
  let arrive: () => void;
  const loading: unknown[] = [];

  dismissInner();
  layer.opener = focusedElement();
  const offsetsBefore = lineage(element).slice(1).map(offsetOf);
  const bodyBefore = [...document.body.children];
  const seat = new Seat(layer, area(), host.close);
  layers.push(layer);
  refreshLayers();
  const release = undoAll(
    refreshLayers,
    () => removeFrom(layers, layer),
    () => seat.leave(),
    takeFocus(element),
    watchEscape(layer, () => host.options().closeOnEscape !== false && host.close()),
    // WebKit stacks the fullscreen root above whatever was in the top layer before it.
    onFullscreenChange(restack),
    followWindow(() => {
      seat.isStale = true;
      fit();
      if (phase === 'closing') restoreScroll();
      flight?.replan();
    }),
    watchPlace(element, {
      ongone: host.dismiss,
      onshuffle: () => seat.repair(),
      onrestyle(own) {
        seat.isStale ||= own;
        seat.repaint();
      },
    }),
    loans.returnAll,
  );

  function onceLoaded<Module>(code: Lazy<Module>, start: (module: Module) => Undo): Undo {
    const undo = code.use(start, host.onloadfail);
    if (undo.ready) loading.push(undo.ready);
    return undo;
  }

  function fit(): void {
    seat.fit(company?.arrange(area()) ?? area());
  }

  function restoreScroll(): void {
    // After a route change the offsets are the next page's.
    if (ownsScroll() && element.isConnected) offsetsBefore.forEach(scrollBack);
  }

  function sync(next = phase): void {
    const options = host.options();
    phase = next;
    if (phase === 'open') {
      flight?.cancel();
      flight = undefined;
    }
    container = findContainer();
    seat.setPhase(phase);
    // The costly steps wait for the end of the motion, and are undone before it starts again.
    loans.keep('scroll', phase === 'open' && ownsScroll(), lockScroll);
    loans.keep('name', options.label || labelFor(options, 'view'), () =>
      nameLayer(element, options.label, labelFor(options, 'view')),
    );
    loans.keep('container', container, () => followContainer(container!, followArea));
    loans.keep('companions', !!options.companions, () =>
      onceLoaded(parts.companions, ({ gatherCompany }) => {
        company = gatherCompany(layer, host.options);
        fit();
        return undoAll(company.disband, () => (company = undefined));
      }),
    );
    seat.offerExit(
      options.exitButton !== false && !togglesOf(element).length && labelFor(options, 'exit'),
    );
    fit();
    loans.keep('surroundings', true, () =>
      onceLoaded(parts.surroundings, ({ tendSurroundings }) => {
        surroundings = tendSurroundings(layer, bodyBefore);
        cover();
        return surroundings.stop;
      }),
    );
    cover();
  }

  function cover(): void {
    surroundings?.cover(
      phase === 'open' && (container ?? document.body),
      host.options().trapFocus !== false,
    );
  }

  function followArea(): void {
    const { clientWidth, clientHeight } = element;
    fit();
    if (element.clientWidth !== clientWidth || element.clientHeight !== clientHeight)
      announceResize();
  }

  const plan: Plan = (controls) => {
    const options = host.options();
    const origin = findElement(options.origin) ?? element;
    const home = (homeSize = seat.home());
    const from = origin === element ? home : framingOf(origin);
    const click = window.event as MouseEvent | undefined;
    const animations = (options.effect ?? morph())({
      ...controls,
      element,
      origin,
      from: isInSight(from) ? from : null,
      to: boxOf(element),
      pointer: click?.detail && click.clientX >= 0 ? { x: click.clientX, y: click.clientY } : null,
    });
    return [...animations, ...(company?.travel() ?? []), ...seat.fadeExit()];
  };

  return {
    sync,
    async travel(opening) {
      const { duration: durations, easing } = host.options();

      const duration = prefersStillness() ? 0 : (forDirection(durations, opening) ?? 300);
      const arrival = new Promise<void>((resolve) => (arrive = resolve));
      if (!opening) {
        dismissInner();
        restoreScroll();
        if (!flight) homeSize = seat.home();
      }
      const timing = { duration, easing: forDirection(easing, opening) ?? 'ease-in-out' };
      if (flight) flight.steer(opening, duration);
      else flight = fly(plan, opening, timing, () => arrive());
      await arrival;
      if (opening && isTopLayer(layer)) recoverFocus(element);
      if (opening && loading.length) await patiently(Promise.all(loading));
    },
    end() {
      dismissInner();
      const members = [element, ...layer.parts, ...layer.popups];
      flight?.cancel();
      bequeathOpener(layer);
      release();
      if (!flight) restoreScroll();
      returnFocus(openerOf(layer), members);
      return homeSize;
    },
  };
}

/** How long an element that has arrived waits for its code before it counts as open without. */
const PATIENCE = 1000;

function patiently(loading: Promise<unknown>): Promise<unknown> {
  return Promise.race([loading, new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
}
