import { useContext, useMemo } from 'react';
import type { Message, MessageFormat, TreeMessages } from '../../hooks/messages.js';
import { MessagesContext } from '../../hooks/tree-context.js';
import { ENGLISH } from './english.js';

/** Gives the text for a key, with its values if it takes any. */
export type Say = <Key extends keyof TreeMessages>(
  key: Key,
  ...values: TreeMessages[Key] extends Message<infer Values> ? [Values] : []
) => string;

const formats = new Map<string, MessageFormat>();

/** `Intl` objects are slow to make, and every row needs them. */
function formatOf(locale: string): MessageFormat {
  let format = formats.get(locale);
  if (!format) {
    const number = new Intl.NumberFormat(locale).format;
    const rules = new Intl.PluralRules(locale);
    format = {
      number,
      plural: (count, forms) =>
        (forms[rules.select(count)] ?? forms.other).replace('#', number(count)),
    };
    formats.set(locale, format);
  }
  return format;
}

export function useMessages(): Say {
  // A fixed default, since a server and a browser must agree on the text.
  const { messages, locale = 'en' } = useContext(MessagesContext);
  return useMemo<Say>(
    () =>
      (key, ...[values]) => {
        const message = messages?.[key] ?? ENGLISH[key];
        return typeof message === 'string' ? message : message(values as never, formatOf(locale));
      },
    [messages, locale],
  );
}

/** The values that name one or several nodes in a message. */
export function nodesValues(labels: readonly string[]): { label: string; count: number } {
  return { label: labels[0] ?? '', count: labels.length };
}
