/** Tells content that watches only the window to measure itself again. */
export function announceResize(): void {
  dispatchEvent(new Event('resize'));
}
