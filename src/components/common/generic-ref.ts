import { forwardRef, type ForwardedRef, type ReactElement, type RefAttributes } from 'react';

/** `forwardRef`, which React 18 needs, without losing the component's type parameter. */
export const genericForwardRef = forwardRef as unknown as <Handle, Props>(
  render: (props: Props, ref: ForwardedRef<Handle>) => ReactElement,
) => (props: Props & RefAttributes<Handle>) => ReactElement;
