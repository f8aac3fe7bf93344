import { SourceFile, type Place } from '../../source/source-file'

/**
 * A copy of plain data in which each `Place` is only a real `SourceFile` and a span. It is needed on both sides: the
 * engine's places carry functions, which cannot be sent, and a file arrives without its methods.
 */
export function withPlainPlaces<T>(data: T): T {
  const files = new Map<object, SourceFile>()

  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value
    if (isPlace(value)) {
      const file = files.get(value.file) ?? new SourceFile(value.file.path, value.file.text)
      files.set(value.file, file)
      return file.at(value.span)
    }
    if (Array.isArray(value)) return value.map(copy)
    if (value instanceof Set) return new Set(Array.from(value, copy))
    if (value instanceof Map) return new Map(Array.from(value, ([key, member]) => [key, copy(member)]))
    if (ArrayBuffer.isView(value) || value instanceof Date) return value
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copy(member)]))
  }

  return copy(data) as T
}

function isPlace(value: object): value is Place {
  if (!('span' in value && 'file' in value)) return false
  const { file } = value
  return typeof file === 'object' && file !== null && 'path' in file && 'text' in file
}
