export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"'\n\r\t]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** One XML element. Attribute values are escaped, and undefined ones left out; `children` are XML already. */
export function tag(name: string, attributes: Attributes = {}, ...children: readonly string[]): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? "" : ` ${key}="${escapeXml(String(value))}"`))
    .join("");
  return children.length === 0 ? `<${name}${written}/>` : `<${name}${written}>${children.join("")}</${name}>`;
}

/** The same attributes in the `android:` namespace. */
export function android(attributes: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).map(([key, value]) => [`android:${key}`, value]));
}

export const ANDROID_NAMESPACE = { "xmlns:android": "http://schemas.android.com/apk/res/android" };

/** The longest string that a compiled resource can hold, in bytes of UTF-8. */
export const MAX_STRING_BYTES = 32_767;
