/** Puts off work, such as loading a package, until its result is first needed, and does it once. */
export function lazy<T>(compute: () => T): () => T {
  let result: { value: T } | undefined
  return () => (result ??= { value: compute() }).value
}
