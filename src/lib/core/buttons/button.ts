import { adoptStyles } from '../../dom/adopt-styles.js';
import { createIcon } from '../../dom/icons.js';
import styles from './button.css?inline';

export const adoptButtonStyles = (node: Node): void => adoptStyles(node, styles);

export function createButton(role: string, icon: string, onclick: () => void): HTMLButtonElement {
  const button = document.createElement('button');
  button.type = 'button';
  button.setAttribute('data-fullpage-button', role);
  button.append(createIcon(icon));
  button.onclick = onclick;
  return button;
}
