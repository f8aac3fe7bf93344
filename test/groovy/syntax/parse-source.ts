import { expect } from 'vitest'
import { parseGroovy, parseGsp } from '../../../server/src/groovy/syntax/parse'
import { SourceFile } from '../../../server/src/source/source-file'
import { print } from './print-tree'

export const script = (text: string) => parseGroovy(new SourceFile('/site/script.groovy', text))
export const template = (text: string) => parseGsp(new SourceFile('/site/page.gsp', text))

export function checkTree(source: string, expected: string, parse = script) {
  const { program, problems } = parse(source)
  expect(problems.map((problem) => problem.message)).toEqual([])
  expect(print(program)).toBe(expected)
}

/** The source has one mistake, which is reported between `‹` and `›`. */
export function checkMistake(marked: string, message: string, recovered?: string, parse = script) {
  const source = marked.replace(/[‹›]/g, '')
  const { program, problems } = parse(source)
  const reported = problems.map(({ code, message, place: { span } }) => {
    return [
      code,
      `${source.slice(0, span.start)}‹${source.slice(span.start, span.end)}›${source.slice(span.end)}`,
      message,
    ]
  })
  expect(reported).toEqual([['syntax-error', marked, message]])
  if (recovered !== undefined) expect(print(program)).toBe(recovered)
}
