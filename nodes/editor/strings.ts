// Looks strings up in one node's catalogue, which the build merges with locales/<language>/common.json.

export interface Translate {
  (key: string, values?: object): string;
  /** For strings that only some settings have, such as hints. */
  optional(key: string): string | undefined;
  /** With its placeholders left in. */
  template(key: string): string | undefined;
}

export function createTranslator(type: string): Translate {
  const translate = (key: string, values?: object): string => RED._(`${PACKAGE_NAME}/${type}:${key}`, values);
  return Object.assign(translate, {
    optional: (key: string) => translate(key, { defaultValue: '' }) || undefined,
    template: (key: string) => translate(key, { defaultValue: '', skipInterpolation: true }) || undefined,
  });
}
