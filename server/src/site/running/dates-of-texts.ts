/** A date that is missing or faulty fails in the code that uses it, but the mistake is the text's. */
import type { Thrown } from '../../groovy/runtime/exceptions'
import type { Place } from '../../source/source-file'
import type { Miss } from './misses'
import { isExplained, useOfNullIn } from './use-of-null'

/** The front matter of a text. */
export interface ValueHolder {
  readonly keys: readonly string[]
  textOf(key: string): string | undefined
  placeOf(key: string): Place
}

const LOOK_BACK = 5000
/** How the parsers of java.time and of java.text each quote what they could not read. */
const UNPARSED = /^Text '(.*)' could not be parsed|^Unparseable date: "(.*)"/s

/**
 * Moves the failure to the text, where that is its cause.
 * @param frontMatter that of which a value was read last
 */
export function explainDate(thrown: Thrown, misses: readonly Miss[], frontMatter: ValueHolder | undefined): void {
  const cause = isExplained(thrown) ? undefined : causeOf(thrown, misses, frontMatter)
  if (!cause) return
  const { code, message, place } = cause
  thrown.report = () => ({ code, message })
  if (place) thrown.trace.unshift(place)
}

function causeOf(
  thrown: Thrown,
  misses: readonly Miss[],
  frontMatter: ValueHolder | undefined,
): ReturnType<Miss['describe']> | undefined {
  const [place] = thrown.trace
  if (!place) return undefined
  const { file, span } = place
  const argument = /^\w*\(([^\n]*)/.exec(file.text.slice(span.start, span.start + 200))?.[1] ?? ''
  const [, ofTime, ofText] = UNPARSED.exec(thrown.message ?? '') ?? []
  const typed = ofTime ?? ofText
  if (typed === '') return missBehind(argument, place, misses, 'value')
  if (typed !== undefined) {
    const key = frontMatter?.keys.find((each) => frontMatter.textOf(each) === typed)
    const message = `'${typed}' is no date of the form that the template reads.`
    return key === undefined ? undefined : { code: 'front-matter-value', message, place: frontMatter?.placeOf(key) }
  }
  const receiver = useOfNullIn(thrown)?.receiver
  if (receiver !== undefined)
    return missBehind(/[\w.]+(?:\([^()]*\))?$/.exec(receiver)?.[0] ?? '', place, misses, 'date')
  const isFormatted = thrown.groovyClass.simpleName === 'NullPointerException' && file.textOf(span) === 'format'
  return isFormatted ? missBehind(argument, place, misses, 'date') : undefined
}

/**
 * The miss of the key that the code names, itself or where it sets its variable.
 * @param code starts with the value that was lacking
 */
function missBehind(
  code: string,
  { file, span }: Place,
  misses: readonly Miss[],
  kind: Miss['kind'],
): ReturnType<Miss['describe']> | undefined {
  const value = /^\s*[\w.?]+(?:\([^()]*\)|\[[^\]]*\])?/.exec(code)?.[0].trim() ?? ''
  const earlier = file.text.slice(Math.max(0, span.start - LOOK_BACK), span.start)
  const assignments = /^\w+$/.test(value)
    ? [...earlier.matchAll(new RegExp(`\\b${value}\\s*=(?!=)([^\\n;%]*)`, 'g'))]
    : []
  const words = (assignments.at(-1)?.[1] ?? value).split(/[^\w-]+/)
  return misses.findLast((miss) => miss.kind === kind && words.includes(miss.key ?? ''))?.describe()
}
