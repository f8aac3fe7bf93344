import type { Span } from '../source-file'

/** What is wrong with a piece of YAML, and where. */
export class YamlFault extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message)
  }
}

export function duplicateKeyAt(start: number): YamlFault {
  return new YamlFault('Map keys must be unique', { start, end: start + 1 })
}
