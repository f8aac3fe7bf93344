export const DISK_QUESTIONS = ['text', 'bytes', 'list', 'status', 'real'] as const

type DiskQuestion = (typeof DISK_QUESTIONS)[number]

export type DiskInput = `${DiskQuestion}:${string}`

/**
 * Something that the result of code can depend on. `texts` is the list of all texts, tasks and files that a link can
 * reach, `frontMatter` that of all texts, and `bodies` all that they hold.
 */
export type Input = DiskInput | 'globals' | 'data' | 'texts' | 'frontMatter' | 'bodies'

export function questionOf(input: DiskInput): DiskQuestion {
  return input.slice(0, input.indexOf(':')) as DiskQuestion
}

export function pathOfInput(input: DiskInput): string {
  return input.slice(input.indexOf(':') + 1)
}
