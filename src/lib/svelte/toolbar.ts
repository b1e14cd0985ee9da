// The `toolbar` option, as a feature that only the Svelte bindings have.
import { mount, unmount, type Snippet } from 'svelte';
import type { Feature, FeatureHost, FeatureModule } from '../core/controller/feature.js';
import { adoptStyles } from '../dom/adopt-styles.js';
import { UndoMap } from '../dom/undo-map.js';
import { attempt, type Undo } from '../dom/undo.js';
import type { FullpageController, FullpageOptions } from '../core/types.js';
import { ControllerState } from './controller-state.svelte.js';
import styles from './toolbar.css?inline';
import Toolbar from './Toolbar.svelte';

class ToolbarState extends ControllerState<FullpageOptions> {
  sync(controller: FullpageController): void {
    this.follow(controller);
    this.mirror(controller);
  }
}

type Contexts = Map<unknown, unknown>;

export const toolbarWith = (contexts?: Contexts): FeatureModule => ({
  start: (host) => startToolbar(host, contexts),
});

/** The snippet is mounted once for an opening, and so keeps its state through a stream. */
function startToolbar({ controller, options }: FeatureHost, context?: Contexts): Feature {
  const undos = new UndoMap();
  const state = new ToolbarState(options);
  const tools = document.createElement('div');
  tools.setAttribute('data-fullpage-toolbar', '');

  function render(snippet: Snippet<[unknown]>): Undo {
    const component = mount(Toolbar, { target: tools, props: { snippet, state }, context });
    return () => unmount(component);
  }

  function sync(): void {
    const { toolbar } = options() as { toolbar: Snippet<[unknown]> };
    state.sync(controller);
    const isShown = controller.phase !== 'closed';
    undos.keep('snippet', isShown && toolbar, () => attempt(() => render(toolbar)));
  }

  return {
    sync,
    join(layer) {
      adoptStyles(layer.element, styles);
      let holder = layer.element.querySelector<HTMLElement>(':scope > [data-fullpage-controls]');
      if (!holder) {
        holder = layer.toolbar = document.createElement('div');
        holder.setAttribute('data-fullpage-button', 'toolbar');
      }
      holder.prepend(tools);
      return () => {
        tools.remove();
        delete layer.toolbar;
      };
    },
    stop: undos.clear,
  };
}
