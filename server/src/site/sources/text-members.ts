/** What templates see of a text. */
import { declare, method, property } from '../../groovy/runtime/declare'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { warningAt } from '../../source/problem'
import { excerptOf, summaryOf, type Heading } from '../../texts/body'
import { parseDateTime } from '../../texts/front-matter/dates'
import { dateOf, slugOf, typedValueOf } from '../../texts/front-matter/naming'
import { withoutMarks } from '../../texts/markdown/part-marks'
import type { Build } from '../running/build'
import { currentSiteHost } from '../running/calls'
import { DATE_ADVICE, faultOfDate, offsetDateTimeOf } from './dates'
import { noteMissingDate } from './front-matter'
import { TextClass, type Text } from './text'

const HeadingClass = defineClass('com.jessebrault.ssg.text.Heading', 'A heading of a text.')

type HeadingView = GroovyObject & Heading

/** `undefined` until the sources of the build are known. */
function runningBuild(): Build | undefined {
  const { build } = currentSiteHost().activity
  return build && 'tasks' in build ? build : undefined
}

function titleOf(self: Text): string {
  const { entries } = self.frontMatterIn()
  self.noteUse()
  return (
    typedValueOf(entries, 'title') ??
    typedValueOf(entries, 'Title') ??
    (self.body.headings[0]?.text || slugOf(self.path, entries))
  )
}

/** Sorting asks for each date many times. */
const dates = new WeakMap<object, { readonly path: string; readonly value: Value; readonly fault?: string }>()

/** One faulty date must not keep a list of all posts from being made, so it is only warned of. */
function dateValueOf(self: Text): Value {
  const frontMatter = self.frontMatterIn()
  let known = dates.get(frontMatter)
  if (known?.path !== self.path) {
    const date = dateOf(self.path, frontMatter.entries)
    const typed = typedValueOf(frontMatter.entries, 'date')
    const fault = typed === undefined || parseDateTime(typed) ? undefined : `${faultOfDate(typed)} ${DATE_ADVICE}`
    dates.set(frontMatter, (known = { path: self.path, value: date ? offsetDateTimeOf(date) : null, fault }))
  }
  if (known.fault) self.reportOnce(warningAt(self.frontMatter.placeOf('date'), 'front-matter-value', known.fault))
  return known.value ?? noteMissingDate(self.frontMatter, 'date')
}

function warn(self: Text, key: string, message: string): void {
  const entry = self.frontMatter.entryOf(key)
  const isTyped = entry !== undefined && entry.valueSpan.end > 0
  const place = self.file.at(isTyped ? entry.valueSpan : self.file.lineSpan(1))
  const lack = typedValueOf(self.frontMatterIn().entries, key) === undefined ? `This text has no '${key}'. ` : ''
  self.reportOnce(warningAt(place, 'text-warning', lack + message))
}

declare(HeadingClass, () => [
  property('int level', 'From 1 for `#` to 6.', (self: HeadingView) => self.level),
  property('String text', 'Its words, without markup.', (self: HeadingView) => self.text),
  property('String id', 'An anchor made from its words, unique in the text.', (self: HeadingView) => self.id),
  method('String toString()', 'Its words.', (self: HeadingView) => self.text),
])

declare(TextClass, () => [
  method(
    'String render()',
    'The text as HTML, with its links written for the page that is being rendered.',
    (self: Text) => runningBuild()?.texts.render(self) ?? withoutMarks(self.body.html),
  ),
  property(
    'FrontMatter frontMatter',
    'The values at its top, and those of `defaults`.',
    (self: Text) => self.frontMatter,
  ),
  property('String title', 'The key `title`, or else its first heading, or else its slug.', titleOf),
  property(
    'String slug',
    "The key `slug`, or else its file's name without a leading date. An `index` has its folder's.",
    (self: Text) => slugOf(self.path, self.frontMatterIn().entries),
  ),
  property(
    'OffsetDateTime? date',
    "From the key `date`, or else a date that its file's or folder's name starts with, or else `revdate`.",
    dateValueOf,
  ),
  method(
    'String? file(String? name)',
    'The path in the output of a file that is named as a link in the text would name it. The file gets copied.',
    (self: Text, name: string | null) => (name ? (runningBuild()?.texts.targetOfFile(self, name) ?? name) : null),
  ),
  ...(['newer', 'older'] as const).map((side) =>
    property(
      `Text? ${side}`,
      `The next ${side} text that has a page with the same template. Those without a date are the oldest.`,
      (self: Text) => runningBuild()?.texts.neighbourOf(self, side) ?? null,
    ),
  ),
  method(
    'void warn(String key, String message)',
    'Reports a warning at this key of the text, or that it lacks it.',
    warn,
  ),
  method(
    'String getExcerpt(int limit)',
    'The first pieces of the plain text, cut as ssg cuts them. `summary` reads better.',
    (self: Text, limit: number) => excerptOf(self.body, limit),
  ),
  method(
    'String summary(int words)',
    'The first words as a reader sees them, unescaped. It stops at `<!--more-->`.',
    (self: Text, words: number) => summaryOf(self.body, words),
  ),
  property('List<Heading> headings', 'The headings, for a table of contents.', (self: Text) =>
    self.body.headings.map((heading): HeadingView => ({ ...heading, groovyClass: HeadingClass })),
  ),
  property(
    'String? targetPath',
    "The path of the text's page in the output, or null when it has none.",
    (self: Text) => {
      currentSiteHost().activity.reads?.note('texts')
      return runningBuild()?.tasks.targetOf(self) ?? null
    },
  ),
])
