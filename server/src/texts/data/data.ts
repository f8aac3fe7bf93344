/** What front matter and data files can say. It is plain data, so that it can leave a worker. */

/** A number that JavaScript would not write as it was typed, such as `9.50`, or one of twenty digits. */
export interface Digits {
  readonly digits: string
}

/** Maps are `Map`s, because an object would put keys such as `2024` first. */
export type Data = null | boolean | number | Digits | string | readonly Data[] | ReadonlyMap<string, Data>

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/

/** A plain value as YAML's core schema reads it. */
export function scalarOf(typed: string): Data {
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(typed)) return typed.toLowerCase() === 'true'
  if (/^(?:null|Null|NULL|~|)$/.test(typed)) return null
  return numberOf(typed) ?? typed
}

/** `undefined` for all but a number in decimal digits. */
export function numberOf(typed: string): number | Digits | undefined {
  if (!NUMBER.test(typed)) return undefined
  return /^[-+]?\d{1,15}$/.test(typed) ? Number(typed) : { digits: typed }
}

export function isDigits(data: Data): data is Digits {
  return typeof data === 'object' && data !== null && 'digits' in data
}

export function isList(data: Data): data is readonly Data[] {
  return Array.isArray(data)
}

export function isListOrMap(data: Data): data is readonly Data[] | ReadonlyMap<string, Data> {
  return typeof data === 'object' && data !== null && !isDigits(data)
}

/** As a template shows it; `undefined` for null, a list and a map. */
export function textOfScalar(data: Data): string | undefined {
  if (isDigits(data)) return data.digits
  return typeof data === 'object' ? undefined : String(data)
}

/** The value of a key of front matter. */
export interface KeyValue {
  /** What `frontMatter.key` gives: the value as typed, or a list's first item. `undefined` when there is none. */
  readonly text: string | undefined
  /** What `getList` gives: the items of a list, or else the one value. */
  readonly list: readonly string[]
  /** What `getData` gives: nested maps and lists, with the numbers and booleans that YAML sees. */
  readonly data: Data
}

export function keyValueOf(data: Data): KeyValue {
  const list = (isList(data) ? data : [data]).flatMap((item) => textOfScalar(item) ?? [])
  return { text: list.at(0), list, data }
}
