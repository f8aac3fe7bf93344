/**
 * Learns which place wrote which part of a page. Templates get the same strings as in a build: the origins are kept
 * beside each string that is made, and are found again by its text when it is written.
 */
import { currentCallPlace } from '../../groovy/runtime/call-site'
import { currentHost } from '../../groovy/runtime/host'
import { probeObserver } from '../../groovy/runtime/probes'
import {
  holdsTag,
  observingStrings,
  stringObserver,
  type StringObserver,
  type StringParts,
} from '../../groovy/runtime/string-observer'
import { StringWriter } from '../../groovy/runtime/writer'
import { isAbsolutePath } from '../../source/paths'
import type { Place, SourceFile } from '../../source/source-file'
import { KnownStrings } from './known-strings'
import { copyOf, originsOfLiteral, type Origin, type TracedText } from './origins'

/** A template that is started again and again is no endless loop itself, though it may be in one. */
const MAX_ANNOUNCED_RUNS = 50

/** The places where strings stand that reach a template as values, by what they say. */
export type GivenStrings = ReadonlyMap<string, readonly Place[]>

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#34': '"',
  apos: "'",
  '#39': "'",
}

/** A template that is running. */
interface Frame {
  readonly file: SourceFile
  /** Stands for the template where it has no file of its own. */
  readonly caller: Place | undefined
  readonly isAnnounced: boolean
  /** Kept by languages whose calls the Groovy engine does not see. */
  position?: Place
}

export class Trace implements StringObserver {
  /** Absolute paths. */
  readonly usedFiles = new Set<string>()
  private readonly known = new KnownStrings()
  private readonly frames: Frame[] = []
  private readonly runCounts = new Map<string, number>()
  private readonly ofTexts = new Set<string>()
  /** The string that was made last. If it is written at once it was a template's own text, which nothing passes on. */
  private latest: TracedText | undefined

  /** @param onRunning told the path of the template to blame for an endless loop, whenever that changes */
  constructor(
    private readonly onRunning?: (path: string) => void,
    private readonly given: GivenStrings = new Map(),
  ) {}

  record<T>(action: () => T): T {
    return observingStrings(this, action)
  }

  running<T>(file: SourceFile, action: () => T): T {
    this.use(file)
    const runCount = (this.runCounts.get(file.path) ?? 0) + 1
    this.runCounts.set(file.path, runCount)
    const isAnnounced = runCount <= MAX_ANNOUNCED_RUNS && isAbsolutePath(file.path)
    this.frames.push({ file, caller: this.currentPlace(), isAnnounced })
    if (isAnnounced) this.announce()
    try {
      return action()
    } finally {
      this.frames.pop()
      if (isAnnounced) this.announce()
    }
  }

  use({ path }: SourceFile): void {
    if (isAbsolutePath(path)) this.usedFiles.add(path)
  }

  moveTo(place: Place): void {
    const frame = this.frames.findLast(({ file }) => file === place.file)
    if (frame) frame.position = place
  }

  remember(traced: TracedText): void {
    this.setLatest(undefined)
    this.known.add(traced)
  }

  /** For what a file gives as a whole, such as a text's HTML. */
  rememberFile(file: SourceFile, traced: TracedText): void {
    this.use(file)
    if (isAbsolutePath(file.path)) this.remember(traced)
  }

  rememberCopyOf(file: SourceFile): void {
    this.rememberFile(file, copyOf(file))
  }

  /** For markup that the running call has made, such as a tag of `tagBuilder`. */
  rememberResult(text: string): void {
    this.remember({ text, origins: this.originsOf(text) })
  }

  /** A value of front matter, which is not the script's although the script may say the same. */
  noteValueOfText(text: string): void {
    this.ofTexts.add(text)
  }

  literalUsed(text: string, place: Place): void {
    if (isAbsolutePath(place.file.path)) this.setLatest({ text, origins: originsOfLiteral(text, place) })
  }

  interpolated(text: string, file: SourceFile, parts: StringParts, values: readonly string[]): void {
    this.setLatest(undefined)
    if (!isAbsolutePath(file.path)) return
    const origins: Origin[] = []
    let offset = 0
    let valueCount = 0
    for (const part of parts) {
      const place = file.at(part)
      const piece = part.kind === 'string' ? part.value : values[valueCount++]
      if (piece === '') continue
      append(
        origins,
        offset,
        part.kind === 'string' ? originsOfLiteral(piece, place) : this.originsOfValue(piece, place),
      )
      offset += piece.length
    }
    this.latest = { text, origins }
  }

  /** Of a string that is being written now. */
  originsOf(text: string): readonly Origin[] {
    const { latest } = this
    if (latest?.text === text) {
      this.latest = undefined
      return latest.origins
    }
    this.setLatest(undefined)
    const place = this.currentPlace()
    return place ? this.originsOfValue(text, place) : []
  }

  /** The origins of what a template returned. */
  resultOf(text: string): TracedText {
    return this.known.find(text) ?? { text, origins: [] }
  }

  private originsOfValue(text: string, place: Place): readonly Origin[] {
    const value = text.replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity)
    const places = this.given.get(value) ?? []
    const isOwn = ({ file }: Frame): boolean => [`'${value}'`, `"${value}"`].some((each) => file.text.includes(each))
    if (places.length === 0 || this.ofTexts.has(value) || this.frames.some(isOwn))
      return this.known.originsOf(text, place)
    return [{ start: 0, place: likeliest(places, place), writer: place, route: { place, earlier: undefined } }]
  }

  private setLatest(traced: TracedText | undefined): void {
    if (this.latest && holdsTag(this.latest.text)) this.known.add(this.latest)
    this.latest = traced
  }

  private currentPlace(): Place | undefined {
    const frame = this.frames.at(-1)
    if (!frame) return undefined
    const place = frame.position ?? currentCallPlace()
    return place && isAbsolutePath(place.file.path) ? place : frame.caller
  }

  private announce(): void {
    const frame = this.frames.findLast(({ isAnnounced }) => isAnnounced)
    if (frame) this.onRunning?.(frame.file.path)
  }
}

/** Of equal strings, the one whose key the expression names. */
function likeliest(places: readonly Place[], { file, span }: Place): Place {
  const expression = file.textOf({ start: span.start, end: file.lineAround(span.end).end })
  const keyOf = (place: Place): string | undefined =>
    /(\w+)\W+$/.exec(place.file.text.slice(Math.max(0, place.span.start - 60), place.span.start))?.[1]
  return places.find((place) => new RegExp(`\\.${keyOf(place)}\\b`).test(expression)) ?? places[0]
}

class TracedWriter extends StringWriter {
  readonly origins: Origin[] = []

  constructor(private readonly trace: Trace) {
    super()
  }

  override write(text: string): void {
    if (text !== '') append(this.origins, this.text.length, this.trace.originsOf(text))
    super.write(text)
  }
}

function append(all: Origin[], shift: number, origins: readonly Origin[]): void {
  for (const origin of origins) all.push({ ...origin, start: origin.start + shift })
}

/** `undefined` in a build. */
export function currentTrace(): Trace | undefined {
  return stringObserver instanceof Trace ? stringObserver : undefined
}

/** Runs the code of a template. */
export function runTemplate<T>(file: SourceFile, action: () => T): T {
  const host = currentHost()
  const trace = currentTrace()
  probeObserver?.started(file)
  const run = trace ? (): T => trace.running(file, action) : action
  return host.runTemplate ? host.runTemplate(file, run) : run()
}

/** All that `write` writes. */
export function collectOutput(write: (out: StringWriter) => void): string {
  const trace = currentTrace()
  const out = trace ? new TracedWriter(trace) : new StringWriter()
  write(out)
  if (out instanceof TracedWriter) trace?.remember({ text: out.text, origins: out.origins })
  return out.text
}
