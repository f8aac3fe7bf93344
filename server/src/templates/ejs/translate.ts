/** Lets the `ejs` package turn a template into JavaScript, and watches it to learn where each piece of code went. */
import { lazy } from '../../source/lazy'
import { errorAt, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import { MappedCode, type Copy, type Write } from './mapped-code'

const ejs = lazy(() => require('ejs') as typeof import('ejs'))

/** What the package's `Template` has beside its declared members. */
interface Generator {
  source: string
  readonly mode: string | null
  generateSource(): void
  scanLine(token: string): void
}

/** What the package writes before the code of each kind of tag. */
const CODE_PREFIXES: Readonly<Record<string, string>> = { eval: '; ', escaped: 'escapeFn(', raw: '__append(' }
const TAG = /^(?:<%[%=_#-]?|[%_-]?%>)$/

export function escapeHtml(value: unknown): string {
  return ejs().escapeXML(value)
}

/** The code calls `__append` and `escapeFn`. */
export function translate(file: SourceFile): MappedCode | Problem {
  const generator = new (ejs().Template)(file.text, { compileDebug: false }) as unknown as Generator
  const scanLine = generator.scanLine.bind(generator)
  const copies: Copy[] = []
  const writes = new Map<number, Write>()
  let code = ''
  let cursor = 0
  generator.scanLine = (token) => {
    // The package has taken out the blanks beside `<%_` and `_%>`.
    const sourceStart = Math.max(cursor, file.text.indexOf(token, cursor))
    cursor = sourceStart + token.length
    const prefix = TAG.test(token) ? undefined : CODE_PREFIXES[generator.mode ?? '']
    // A search in all the code so far would copy it, for each token.
    code += generator.source
    generator.source = ''
    // A file gives the same page whichever line ends it was saved with, as in GSP.
    scanLine(prefix === undefined ? token.replaceAll('\r\n', '\n') : token)
    const call = prefix === CODE_PREFIXES.eval ? -1 : generator.source.indexOf('__append(')
    if (call >= 0) writes.set(code.length + call, { start: sourceStart, end: cursor, isText: prefix === undefined })
    if (prefix === undefined) return
    const generatedStart = code.length + generator.source.indexOf(prefix) + prefix.length
    const { length } = generator.mode === 'eval' ? token : token.replace(/;\s*$/, '')
    copies.push({ generatedStart, sourceStart, length })
  }
  try {
    generator.generateSource()
  } catch {
    return unclosedTag(file, cursor)
  }
  return new MappedCode(code + generator.source, copies, writes)
}

/** The one thing that the package refuses. It wants some code between the two ends, too. */
function unclosedTag(file: SourceFile, after: number): Problem {
  const start = Math.max(after, file.text.indexOf('<%', after))
  const [, tag = '', closing] = /^(<%[=_#-]?)([_-]?%>)?/.exec(file.text.slice(start, start + 6)) ?? []
  const message = closing ? 'This tag is empty.' : `This '${tag}' is not closed. End it with '%>'.`
  return errorAt(file.at({ start, end: start + tag.length }), 'syntax-error', message)
}
