/** Takes Escape before anything else hears it, so that an enclosing dialog does not close as well. */
export function trapEscape(onEscape: () => void, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopImmediatePropagation();
    event.preventDefault();
    onEscape();
  };
  addEventListener('keydown', onKey, { signal, capture: true });
}
