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

const MEMBER_OF_DATE =
  /^(?:format|(?:get)?(?:year|month|monthValue|dayOf\w+)|(?:plus|minus|with|at)[A-Z]\w+|is(?:Before|After|Equal)|toEpochDay|toDate)$/i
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
  const last = (wanted: Miss['kind']): ReturnType<Miss['describe']> | undefined =>
    misses.findLast(({ kind }) => kind === wanted)?.describe()
  const [, ofTime, ofText] = UNPARSED.exec(thrown.message ?? '') ?? []
  const typed = ofTime ?? ofText
  if (typed === '') return last('value')
  if (typed !== undefined) {
    const key = frontMatter?.keys.find((each) => frontMatter.textOf(each) === typed)
    const message = `'${typed}' is no date of the form that the template reads.`
    return key === undefined ? undefined : { code: 'front-matter-value', message, place: frontMatter?.placeOf(key) }
  }
  const use = useOfNullIn(thrown)
  const isOfDate =
    use && (/\bgetDate\(.*\)$/.test(use.receiver) || (/\w$/.test(use.receiver) && MEMBER_OF_DATE.test(use.member)))
  const [place] = thrown.trace
  const isFormatted =
    thrown.groovyClass.simpleName === 'NullPointerException' && place?.file.textOf(place.span) === 'format'
  return isOfDate || isFormatted ? last('date') : undefined
}
