import { declare, method, property } from '../../groovy/runtime/declare'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject } from '../../groovy/runtime/value'
import { warningAt, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import { currentTrace } from '../../templates/tracing/trace'
import { AsciiDocText, type ReadyBody } from '../../texts/asciidoc/asciidoc-text'
import { NO_ATTRIBUTES, type AsciiDocSettings } from '../../texts/asciidoc/settings'
import { excerptOf, summaryOf, type Body, type Heading } from '../../texts/body'
import type { FrontMatter } from '../../texts/front-matter'
import { ParsedText } from '../../texts/parsed-text'
import type { Settings } from '../running/build'
import { currentSiteHost } from '../running/calls'
import { FrontMatterView } from './front-matter'
import { Source, type SourceType } from './source'

export const TextClass = defineClass(
  'com.jessebrault.ssg.text.Text',
  'A Markdown or AsciiDoc file with its front matter.',
)

export class Text extends Source {
  parsed: ParsedText | AsciiDocText
  readonly frontMatter = new FrontMatterView(this)
  private readonly host = currentSiteHost()

  constructor(path: string, type: SourceType, file: SourceFile) {
    super(TextClass, path, type, file)
    const { parsed } = this.host.reader.cache
    this.parsed = parsed.get(file) ?? (type.name === 'ASCIIDOC' ? new AsciiDocText(file) : new ParsedText(file))
    if (this.host.reader.known(file.path) === file) parsed.set(file, this.parsed)
  }

  takeEdit(file: SourceFile): boolean {
    const [earlier, edited] = [this.parsed, new ParsedText(file)]
    const isSound = ({ frontMatter }: ParsedText): boolean => frontMatter.problems.length === 0
    if (!(earlier instanceof ParsedText && earlier.head === edited.head && [earlier, edited].every(isSound)))
      return false
    this.file = file
    this.parsed = edited
    this.host.reader.cache.parsed.set(file, edited)
    return true
  }

  /** An AsciiDoc header can use the attributes of the build. */
  frontMatterIn(build = this.host.activity.build): FrontMatter {
    const { parsed } = this
    this.host.activity.reads?.noteFrontMatterOf(this)
    return parsed instanceof ParsedText ? parsed.frontMatter : parsed.frontMatter(this.asciiDocSettingsIn(build))
  }

  /** All that its front matter is made from. */
  frontMatterSource(build: Settings): string {
    if (this.parsed instanceof ParsedText) return this.parsed.head
    const { entries, bodyStart } = this.frontMatterIn(build)
    return this.file.text.slice(0, bodyStart) + JSON.stringify(Array.from(entries, ([key, { text }]) => [key, text]))
  }

  /** Includes are read once, and each page that shows the text depends on them. */
  noteIncludes(): void {
    if (this.parsed instanceof AsciiDocText) for (const path of this.parsed.includedPaths) this.host.noteUse(path)
  }

  asciiDocSettingsIn(build: Settings | undefined): AsciiDocSettings {
    const { root, fileSystem } = this.host
    return { root, fileSystem, attributes: build?.asciidoc ?? NO_ATTRIBUTES }
  }

  noteContentRead(): void {
    const { reads } = this.host.activity
    if (reads) reads.noteBodyOf(this)
    else this.host.noteReliance(this.file.path)
  }

  /** As the build that is running converts it. */
  get body(): Body {
    currentTrace()?.use(this.file)
    const { build, problems, reads } = this.host.activity
    this.noteContentRead()
    const pool = this.host.conversions
    const ready = pool && ((): ReadyBody | undefined => pool.take(this.file, reads?.ownText === this))
    if (this.parsed instanceof ParsedText) return this.parsed.body(build?.markdown, ready)
    const body = this.parsed.body(this.asciiDocSettingsIn(build), ready)
    this.noteIncludes()
    for (const { file } of currentTrace() ? body.inclusions : []) currentTrace()?.use(file)
    for (const problem of body.problems) if (!problems.includes(problem)) this.host.report(problem)
    return body
  }

  render(): string {
    const { body, file } = this
    const trace = currentTrace()
    if (!trace) return body.html
    const { bodyStart } = this.parsed instanceof ParsedText ? this.parsed.frontMatter : this.frontMatterIn()
    trace.rememberFile(file, {
      text: body.html,
      origins: body.landmarks().map(({ htmlOffset, sourceOffset, file: named }) => {
        const start = named ? sourceOffset : bodyStart + sourceOffset
        return { start: htmlOffset, place: (named ?? file).at({ start, end: start + 1 }) }
      }),
    })
    return body.html
  }

  get problems(): readonly Problem[] {
    const { frontMatter } = this
    const { problems } = this.frontMatterIn()
    if (frontMatter.flagOf('draft') !== undefined) return problems
    const message = `'${frontMatter.textOf('draft')}' is neither true nor false, so this text is no draft.`
    return [...problems, warningAt(frontMatter.placeOf('draft'), 'front-matter-value', message)]
  }

  /** A draft is only in a build that asks for drafts. */
  isIn({ includesDrafts }: Settings): boolean {
    return includesDrafts || this.frontMatter.flagOf('draft') !== true
  }
}

const HeadingClass = defineClass('com.jessebrault.ssg.text.Heading', 'A heading of a text.')

type HeadingView = GroovyObject & Heading

declare(HeadingClass, () => [
  property('int level', 'From 1 for `#` to 6.', (self: HeadingView) => self.level),
  property('String text', 'Its words, without markup.', (self: HeadingView) => self.text),
  property('String id', 'An anchor made from its words, unique in the text.', (self: HeadingView) => self.id),
  method('String toString()', 'Its words.', (self: HeadingView) => self.text),
])

declare(TextClass, () => [
  method('String render()', 'The text as HTML.', (self: Text) => self.render()),
  property('FrontMatter frontMatter', 'The values between the `---` lines.', (self: Text) => self.frontMatter),
  method(
    'String getExcerpt(int limit)',
    'The first pieces of the plain text, cut as ssg cuts them. `summary` reads better.',
    (self: Text, limit: number) => excerptOf(self.body, limit),
  ),
  method(
    'String summary(int words)',
    'The first words as a reader sees them, unescaped.',
    (self: Text, words: number) => summaryOf(self.body, words),
  ),
  property('List<Heading> headings', 'The headings, for a table of contents.', (self: Text) =>
    self.body.headings.map((heading): HeadingView => ({ ...heading, groovyClass: HeadingClass })),
  ),
  property(
    'String? targetPath',
    "The path of the text's page in the output, or null when it has none.",
    (self: Text) => {
      const { build, reads } = currentSiteHost().activity
      reads?.note('texts')
      return (build && 'tasks' in build ? build.tasks.targetOf(self) : undefined) ?? null
    },
  ),
])
