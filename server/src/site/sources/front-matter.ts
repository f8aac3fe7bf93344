import { optionalOf } from '../../groovy/library/collections/optional'
import { declare, method } from '../../groovy/runtime/declare'
import { IllegalArgumentException, Thrown } from '../../groovy/runtime/exceptions'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import type { Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { nearNames } from '../../source/suggestions'
import { currentTrace } from '../../templates/tracing/trace'
import { parseDateTime } from '../../texts/front-matter/dates'
import type { FrontMatterEntry } from '../../texts/front-matter/front-matter'
import { flagOf } from '../../texts/front-matter/naming'
import { currentSiteHost } from '../running/calls'
import { noteMiss } from '../running/misses'
import { groovyValueOf } from './data-values'
import { DATE_ADVICE, faultOfDate, offsetDateTimeOf, parseDate } from './dates'
import type { Text } from './text'

const FrontMatterClass: GroovyClass = defineClass<FrontMatterView>(
  'com.jessebrault.ssg.text.FrontMatter',
  "The values at the top of a text. `frontMatter.key` is a string, and `''` when the key is absent.",
  {
    dynamic: {
      get: (self, key) => (key === 'class' ? self.textOf(key) : valueOf(self, key)),
      names: (self) => self.keys,
    },
  },
)

/** Every read of front matter passes through `entryOf` or `keys`. */
export class FrontMatterView implements GroovyObject {
  readonly groovyClass: GroovyClass = FrontMatterClass

  constructor(readonly text: Text) {}

  get keys(): string[] {
    return [...this.text.frontMatterIn().entries.keys()]
  }

  entryOf(key: string): FrontMatterEntry | undefined {
    return this.text.frontMatterIn().entries.get(key)
  }

  textOf(key: string): string | undefined {
    return this.entryOf(key)?.text
  }

  flagOf(key: string): boolean | undefined {
    return flagOf(this.text.frontMatterIn().entries, key)
  }

  /** For users' code, whose reading of a value is a use of the text. */
  read(key: string): FrontMatterEntry | undefined {
    const entry = this.entryOf(key)
    if (entry) this.text.noteUse()
    return entry
  }

  /** The key's value, in the text or in `defaults`, or the start of the text when it is absent. */
  placeOf(key: string): Place {
    const entry = this.entryOf(key)
    return entry?.givenAt ?? this.text.file.at(entry?.valueSpan)
  }
}

/** The mistake is the text's, so it is reported there, with the template's call as a note. */
function raiseAt(self: FrontMatterView, key: string, message: string): never {
  const thrown = new Thrown(IllegalArgumentException, message)
  thrown.report = () => ({ code: 'front-matter-value', message })
  throw thrown.passThrough(self.placeOf(key))
}

/** Code may go on to parse it as a date, and the text is then to blame for a failure. */
function valueOf(self: FrontMatterView, key: string): string {
  const text = self.read(key)?.text
  currentSiteHost().activity.frontMatter = self
  if (text) currentTrace()?.noteValueOfText(text)
  else noteMiss({ kind: 'value', key, describe: () => describeMissingDate(self, key) })
  return text ?? ''
}

function getDate(self: FrontMatterView, key: string, pattern?: string): Value {
  const typed = typedDateOf(self, key)
  if (!typed) return noteMissingDate(self, key)
  const date = parseDate(typed, pattern)
  if (date !== undefined) return date
  if (pattern !== undefined) raiseAt(self, key, `'${typed}' is no date of the pattern '${pattern}'.`)
  const advice = `Write it as 2023-12-31, or give a pattern, as in getDate('${key}', 'M/d/yy').`
  return raiseAt(self, key, `${faultOfDate(typed)} ${advice}`)
}

function getDateTime(self: FrontMatterView, key: string): Value {
  const typed = typedDateOf(self, key)
  if (!typed) return noteMissingDate(self, key)
  return offsetDateTimeOf(parseDateTime(typed) ?? raiseAt(self, key, `${faultOfDate(typed)} ${DATE_ADVICE}`))
}

function typedDateOf(self: FrontMatterView, key: string): string | undefined {
  const entry = self.read(key)
  return entry?.data === null ? undefined : entry?.text
}

export function noteMissingDate(self: FrontMatterView, key: string): null {
  return noteMiss({ kind: 'date', key, describe: () => describeMissingDate(self, key) })
}

function describeMissingDate(self: FrontMatterView, key: string): Pick<Problem, 'code' | 'message' | 'place'> {
  const { file } = self.text
  const [near] = nearNames(key, self.keys)
  const hint = near === undefined ? '' : ` Is '${near}' meant to be it?`
  return {
    code: 'missing-date',
    message: `'${currentSiteHost().shown(file.path)}' has no '${key}' in its front matter.${hint}`,
    place: file.at((self.entryOf(key) ?? self.entryOf(near ?? key))?.keySpan ?? file.lineSpan(1)),
  }
}

function getBoolean(self: FrontMatterView, key: string): boolean {
  return self.flagOf(key) ?? raiseAt(self, key, `'${self.textOf(key)}' is neither true nor false.`)
}

function findList(self: FrontMatterView, key: string): string[] | null {
  return self.read(key)?.list.slice() ?? null
}

declare(FrontMatterClass, () => [
  ...['get', 'getAt'].map((name) =>
    method(`String ${name}(String key)`, "The value as typed, or a list's first item; `''` when absent.", valueOf),
  ),
  method('Optional<String> find(String key)', 'The value, if there is one.', (self: FrontMatterView, key: string) =>
    optionalOf(self.read(key)?.text ?? null),
  ),
  method(
    'List<String> getList(String key)',
    'The items of a list, or the one value; empty when absent.',
    (self: FrontMatterView, key: string) => findList(self, key) ?? [],
  ),
  method(
    'Optional<List<String>> findList(String key)',
    'The items, if the key is there.',
    (self: FrontMatterView, key: string) => optionalOf(findList(self, key)),
  ),
  method(
    'LocalDate? getDate(String key, String pattern = null)',
    'The value as a date: ISO, `18 July 2014`, `July 18, 2014`, or as the pattern says. Null when absent.',
    getDate,
  ),
  method(
    'OffsetDateTime? getDateTime(String key)',
    'The value as a date with its time and offset, which are midnight and UTC where it has none. Null when absent.',
    getDateTime,
  ),
  method(
    'boolean getBoolean(String key)',
    'Whether the value is `true`, `yes` or `on`. False when absent.',
    getBoolean,
  ),
  method(
    'Object getData(String key)',
    'The value as YAML reads it: maps, lists, numbers and booleans. Null when absent.',
    (self: FrontMatterView, key: string) => groovyValueOf(self.read(key)?.data ?? null),
  ),
  method('String toString()', 'Its keys.', (self: FrontMatterView) => `FrontMatter(${self.keys.join(', ')})`),
])
