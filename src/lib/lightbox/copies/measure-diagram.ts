import { boxOf } from '../../dom/measuring/measure.js';
import { isTall, type FileSize } from '../gestures/zoom.js';

/** A tall diagram is read by scrolling, at this many times its own size. */
const READING_SCALE = 1.5;

export function measureDiagram(svg: SVGSVGElement): FileSize {
  const viewBox = svg.viewBox.baseVal;
  const keepsRatio = viewBox?.width && svg.getAttribute('preserveAspectRatio') !== 'none';
  const onPage = boxOf(svg);
  const { width, height } = keepsRatio ? viewBox : onPage;
  if (!isTall({ width, height })) return { width: width || 1, height: height || 1, scalable: true };
  const scale = Math.max(1, onPage.height / height) * READING_SCALE;
  return { width: width * scale, height: height * scale };
}
