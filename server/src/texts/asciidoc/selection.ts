/** Which lines of a file the `lines`, `tag` or `tags` of an include ask for. */
import type { SourceFile } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import { linesOf, type SourceLine } from './lines'
import { findTaggedRegions, markerOn, type TaggedRegion } from './tagged-regions'

/** What stands between the brackets of an include. */
export type IncludeOptions = Readonly<Partial<Record<string, string>>>

interface SelectionFault {
  readonly code: 'unknown-tag' | 'unclosed-tag' | 'invalid-lines'
  readonly message: string
  readonly tag?: string
}

export interface Selection {
  readonly lines: readonly SourceLine[]
  readonly isWholeFile: boolean
  readonly faults: readonly SelectionFault[]
}

const ANY_TAG = '*'
const ANY_LINE = '**'
const MAX_LISTED_TAGS = 8

/** @param shownPath what messages call the file */
export function selectLines(file: SourceFile, options: IncludeOptions, shownPath: string): Selection {
  const lines = linesOf(file)
  if (options.lines) return selectByNumber(lines, options.lines, shownPath)
  const wishes = new Map<string, boolean>()
  for (const item of options.tag === undefined ? itemsOf(options.tags ?? '') : [options.tag]) {
    const name = item.replace(/^!/, '')
    if (name !== '') wishes.set(name, name === item)
  }
  if (wishes.size === 0) return { lines, isWholeFile: true, faults: [] }
  const regions = findTaggedRegions(file)
  const isSelected = tagFilterFor(wishes)
  return {
    lines: lines.filter((line) => !markerOn(line) && isSelected(namesAround(line, regions))),
    isWholeFile: false,
    faults: [...wishes].flatMap(([name, isWanted]) => faultOfTag(name, isWanted, regions, shownPath) ?? []),
  }
}

function itemsOf(list: string): string[] {
  return list.split(/[,;]/).map((item) => item.trim())
}

function selectByNumber(lines: readonly SourceLine[], list: string, shownPath: string): Selection {
  const faults: SelectionFault[] = []
  const ranges: { first: number; last: number }[] = []
  for (const item of itemsOf(list).filter((text) => text !== '')) {
    const [, from, to = from] = /^(\d+)(?:\.\.(-1|\d*))?$/.exec(item) ?? []
    const first = Number(from)
    const last = to === '' || to === '-1' ? Infinity : Number(to)
    if (!(first >= 1 && first <= last)) {
      faults.push({ code: 'invalid-lines', message: `'${item}' is no range of lines. Write it as 3, 3..7 or 3..-1.` })
    } else if (first > lines.length) {
      const message = `'${shownPath}' has no line ${first}: its last is line ${lines.length}.`
      faults.push({ code: 'invalid-lines', message })
    } else {
      ranges.push({ first, last })
    }
  }
  const isSelected = (number: number): boolean => ranges.some(({ first, last }) => first <= number && number <= last)
  return { lines: lines.filter((_line, index) => isSelected(index + 1)), isWholeFile: false, faults }
}

/** Outermost first. */
function namesAround({ start }: SourceLine, regions: readonly TaggedRegion[]): string[] {
  return regions.filter(({ span }) => span.start <= start && start < span.end).map(({ name }) => name)
}

/** Asciidoctor's rules: the innermost tag that is named decides, and `*` stands for those that are not. */
function tagFilterFor(wishes: ReadonlyMap<string, boolean>): (names: readonly string[]) => boolean {
  const named = [...wishes].filter(([name]) => name !== ANY_TAG && name !== ANY_LINE)
  const [firstName] = wishes.keys()
  let others = wishes.get(ANY_TAG)
  let untagged = wishes.get(ANY_LINE)
  if (untagged === false && others === undefined && named[0]?.[1] === false) others = true
  untagged ??= others === undefined ? named.every(([, isWanted]) => !isWanted) : firstName === ANY_TAG && !others
  return (names) => {
    let verdict: boolean | undefined
    for (const name of names) {
      verdict = wishes.get(name) ?? (others === undefined ? verdict : others && verdict !== false)
    }
    return verdict ?? untagged
  }
}

function faultOfTag(
  tag: string,
  isWanted: boolean,
  regions: readonly TaggedRegion[],
  shownPath: string,
): SelectionFault | undefined {
  if (tag === ANY_TAG || tag === ANY_LINE) return undefined
  const own = regions.filter(({ name }) => name === tag)
  if (own.some(({ isClosed }) => !isClosed)) {
    const message = `The tag '${tag}' of '${shownPath}' is never closed. End it with a line that has 'end::${tag}[]'.`
    return { code: 'unclosed-tag', message, tag }
  }
  if (own.length > 0 || !isWanted) return undefined
  const known = [...new Set(regions.map(({ name }) => name))]
  const isListed = known.length > 0 && known.length <= MAX_LISTED_TAGS
  const hint = didYouMean(tag, known) || (isListed ? ` It has ${known.map((name) => `'${name}'`).join(', ')}.` : '')
  return { code: 'unknown-tag', message: `There is no tag '${tag}' in '${shownPath}'.${hint}`, tag }
}
