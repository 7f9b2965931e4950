import type { StoryContext, StrictArgTypes } from '@storybook/react-vite';

interface DocgenInfo {
  props?: Record<string, { tsType?: { name: string; raw?: string } }>;
}

/** Optional props are typed `T | undefined`, which the props table would show as a bare "union". */
export function withoutUndefined({
  argTypes,
  component,
  initialArgs,
}: StoryContext): StrictArgTypes {
  const props = (component as { __docgenInfo?: DocgenInfo } | undefined)?.__docgenInfo?.props;
  return Object.fromEntries(
    Object.entries(argTypes).map(([name, argType]) => {
      const type = props?.[name]?.tsType;
      if (!type) return [name, argType];
      const summary = (type.raw ?? type.name).replace(/ \| undefined$/, '');
      const kind = name in initialArgs ? typeof initialArgs[name] : summary;
      const control = { boolean: 'boolean', number: 'number', string: 'text' }[kind];
      const table = { ...argType.table, type: { summary } };
      const shown = {
        control: control ? { type: control } : false,
        type: { ...argType.type, name: control ? kind : 'other' },
      };
      return [name, { ...argType, table, ...(!argType.options && shown) }];
    }),
  ) as StrictArgTypes;
}
