import { defineClass } from '../../groovy/runtime/registry'
import { unlessUnreadable } from '../../source/file-system'
import { warningAt, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import { currentTrace } from '../../templates/tracing/trace'
import { AsciiDocText } from '../../texts/asciidoc/asciidoc-text'
import { NO_ATTRIBUTES, type AsciiDocSettings } from '../../texts/asciidoc/settings'
import type { Body } from '../../texts/body'
import { isTextFile } from '../../texts/extensions'
import { withDefaults, type Defaults } from '../../texts/front-matter/defaults'
import type { FrontMatter } from '../../texts/front-matter/front-matter'
import { ParsedText } from '../../texts/markdown/parsed-text'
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
  private merged: { readonly own: FrontMatter; readonly defaults: Defaults; readonly all: FrontMatter } | undefined
  /** The messages that each activity has got, by its list of problems. */
  private reported: WeakMap<object, Set<string>> | undefined

  constructor(path: string, type: SourceType, file: SourceFile) {
    super(TextClass, path, type, file)
    const { parsed } = this.host.reader.cache
    const known = parsed.get(file)
    this.parsed = known ?? (type.name === 'ASCIIDOC' ? new AsciiDocText(file) : new ParsedText(file))
    if (known || this.host.reader.known(file.path) !== file) return
    parsed.set(file, this.parsed)
    // A text that had to be read is new or has changed.
    const { build } = this.host.activity
    if (build) this.convertAhead(build)
  }

  /** Lets another thread start on it. */
  convertAhead(build: Settings): void {
    const { parsed, host } = this
    if (!host.conversions) return
    const settings = this.asciiDocSettingsIn(build)
    const isDone = parsed instanceof ParsedText ? parsed.hasBody(build.markdown) : parsed.hasBody(settings)
    if (!isDone) unlessUnreadable(() => host.conversions?.offer(parsed, build.markdown, settings))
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

  /** With the build's defaults. An AsciiDoc header can also use the attributes of the build. */
  frontMatterIn(build = this.host.activity.build): FrontMatter {
    const { parsed } = this
    this.host.activity.reads?.noteFrontMatterOf(this)
    const own = parsed instanceof ParsedText ? parsed.frontMatter : parsed.frontMatter(this.asciiDocSettingsIn(build))
    if (!build?.defaults.length) return own
    const { defaults } = build
    if (this.merged?.own !== own || this.merged.defaults !== defaults) {
      this.merged = { own, defaults, all: withDefaults(own, this.file, this.path, defaults) }
    }
    return this.merged.all
  }

  get bodyStart(): number {
    return this.parsed instanceof ParsedText ? this.parsed.head.length : this.frontMatterIn().bodyStart
  }

  /** All that its front matter is made from. */
  frontMatterSource(build: Settings): string {
    if (this.parsed instanceof ParsedText) return this.parsed.head
    const { entries, bodyStart } = this.frontMatterIn(build)
    return this.file.text.slice(0, bodyStart) + JSON.stringify(Array.from(entries, ([key, { text }]) => [key, text]))
  }

  /** Includes are read once, and each page that shows the text depends on them. */
  noteIncludes(): void {
    for (const path of this.parsed instanceof AsciiDocText ? this.parsed.includedPaths : []) {
      this.host.noteUse(path)
      if (isTextFile(path)) this.host.activity.used?.add(path)
    }
  }

  /** A build counts the texts that have no page and are of no use to any. */
  noteUse(): void {
    const { build, used, reads } = this.host.activity
    const hasPage = reads?.ownText === this || (build && 'tasks' in build && build.tasks.targetOf(this) !== undefined)
    if (!hasPage) used?.add(this.file.path)
  }

  /** For what code may come upon any number of times. */
  reportOnce(problem: Problem): void {
    const { problems } = this.host.activity
    const messages = (this.reported ??= new WeakMap()).get(problems) ?? new Set()
    if (!messages.has(problem.message)) this.host.report(problem)
    this.reported.set(problems, messages.add(problem.message))
  }

  asciiDocSettingsIn(build: Settings | undefined): AsciiDocSettings {
    const { root, fileSystem } = this.host
    return { root, fileSystem, attributes: build?.asciidoc ?? NO_ATTRIBUTES }
  }

  noteContentRead(): void {
    const { reads } = this.host.activity
    this.noteUse()
    if (reads) reads.noteBodyOf(this)
    else this.host.noteReliance(this.file.path)
  }

  /** As the build that is running converts it. */
  get body(): Body {
    currentTrace()?.use(this.file)
    const { parsed, host } = this
    const { build, problems } = host.activity
    this.noteContentRead()
    const pool = build && host.conversions
    if (parsed instanceof ParsedText) return parsed.body(build?.markdown, () => pool?.takeMarkdown(parsed))
    const body = parsed.body(this.asciiDocSettingsIn(build), () => pool?.takeAsciiDoc(parsed, host.fileSystem))
    this.noteIncludes()
    for (const { file } of currentTrace() ? body.inclusions : []) currentTrace()?.use(file)
    for (const problem of body.problems) if (!problems.includes(problem)) this.host.report(problem)
    return body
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
    return includesDrafts || !this.isDraft
  }

  get isDraft(): boolean {
    return this.frontMatter.flagOf('draft') === true
  }
}
