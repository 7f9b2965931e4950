/** For Radix's `onEscapeKeyDown`. Left alone, Escape would also close a native dialog around it. */
export function closeOnEscape(close: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    event.preventDefault();
    if (!event.isComposing) close();
  };
}
