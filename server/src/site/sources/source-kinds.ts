/**
 * Texts, pages, templates and parts each have the same four classes: `Text`, `TextType`, `TextTypes`, `TextsProviders`.
 */
import './text-members'
import type { GroovyFile } from '../../groovy/library/io/file'
import { constructor, declare, method, property, staticMethod, staticProperty } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { arrayOf } from '../../groovy/runtime/iteration'
import { defineClass } from '../../groovy/runtime/registry'
import type { Value } from '../../groovy/runtime/value'
import { unlessUnreadable } from '../../source/file-system'
import { lazy } from '../../source/lazy'
import { extensionOf } from '../../source/paths'
import { warningAt } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import { ejsLanguage } from '../../templates/ejs/ejs-language'
import { gspLanguage } from '../../templates/gsp/gsp-language'
import { markupLanguage } from '../../templates/markup/markup-language'
import type { TemplateLanguage } from '../../templates/template'
import { ASCIIDOC_EXTENSIONS, MARKDOWN_EXTENSIONS } from '../../texts/extensions'
import { currentSiteHost } from '../running/calls'
import { expectAll } from '../running/expectations'
import { listSourceFolder, pathOfFolder, Provider } from './providers'
import { Source, SourceType, TemplateSource } from './source'
import { Text, TextClass } from './text'

interface Format {
  readonly name: string
  readonly extensions: readonly string[]
  readonly language?: TemplateLanguage
}

function textFormats(): Format[] {
  return [
    { name: 'MARKDOWN', extensions: MARKDOWN_EXTENSIONS },
    { name: 'ASCIIDOC', extensions: ASCIIDOC_EXTENSIONS },
  ]
}

function templateFormats(): Format[] {
  const languages = Object.entries({ GSP: gspLanguage, EJS: ejsLanguage, MARKUP: markupLanguage })
  return languages.map(([name, language]) => ({ name, extensions: language.extensions, language }))
}

/** Files of no known type that their author most likely expects in the output. */
const MISPLACED = [
  {
    pattern: /^pages\/(?!.*README).*\.(?:md|markdown)$/,
    advice: "Markdown belongs in 'texts', and names its template.",
  },
  { pattern: /^pages\/(?!.*README).*\.adoc$/, advice: "AsciiDoc belongs in 'texts', and names its template." },
  { pattern: /^pages\/.*\.html$/, advice: "Rename it to '.gsp', or move it to 'assets' to have it copied." },
  { pattern: /^texts\/.*\.(?:mdown|mkd|mdx)$/, advice: "A Markdown text must end in '.md' or '.markdown'." },
  {
    pattern: /^texts\/.*\.(?:html?|textile|org|rst|njk|liquid)$/,
    // Without it, it may be there to be linked to.
    needsFrontMatter: true,
    advice: "A text is Markdown, which may hold HTML, or AsciiDoc. Rename it to '.md'.",
  },
]

export class SourceKind {
  /** Such as `text`. */
  readonly noun: string
  readonly typeClass: GroovyClass
  readonly builtInTypes: () => readonly SourceType[]

  /** @param folders where a project has such sources without saying so */
  constructor(
    readonly sourceClass: GroovyClass,
    readonly folders: readonly string[],
    formats: () => Format[],
  ) {
    this.noun = sourceClass.simpleName.toLowerCase()
    this.typeClass = defineClass(`${sourceClass.name}Type`, `A format of ${this.noun}s.`)
    this.builtInTypes = lazy(() =>
      formats().map(({ name, extensions, language }) => new SourceType(this.typeClass, name, extensions, language)),
    )
  }

  create(path: string, type: SourceType, file: SourceFile): Source {
    return type.language ? new TemplateSource(this.sourceClass, path, type, file) : new Text(path, type, file)
  }

  /** Files of other types are passed over. */
  providerFor(folder: string, types: readonly SourceType[]): Provider {
    return new Provider(() => {
      const { reader, conversions } = currentSiteHost()
      const paths = listSourceFolder(folder)
      const found = paths.map(extensionOf).map((each) => types.find(({ extensions }) => extensions.includes(each)))
      conversions?.expect(found.filter((type) => type && !type.language).length)
      return paths.flatMap((path, index) => {
        const type = found[index]
        if (!type) this.warnIfMisplaced(`${folder}/${path}`)
        const file = type && reader.read(`${folder}/${path}`)
        return file ? this.sourceFor(path, type, file) : []
      })
    })
  }

  checkedTypes(types: Value): SourceType[] {
    return expectAll(arrayOf(types), this.typeClass, `The types of ${this.noun}s must be`)
  }

  private warnIfMisplaced(path: string): void {
    const host = currentSiteHost()
    const isPost = (): boolean =>
      /^(?:---|\+\+\+)\r?\n/.test(unlessUnreadable(() => host.fileSystem.readText(path)) ?? '')
    const misplaced = MISPLACED.find(({ pattern }) => pattern.test(host.shown(path)))
    const advice = misplaced?.needsFrontMatter && !isPost() ? undefined : misplaced?.advice
    if (advice === undefined || !this.folders.includes(host.shown(path).split('/')[0])) return
    host.report(warningAt(new SourceFile(path, '').at(), 'ignored-file', `This file is ignored. ${advice}`))
  }

  private sourceFor(path: string, type: SourceType, file: SourceFile): Source {
    const { sources } = currentSiteHost().reader
    const known = sources.get(file)
    if (known instanceof Source && known.path === path && known.type === type) return known
    const source = this.create(path, type, file)
    if (known) currentSiteHost().noteReliance(file.path)
    else sources.set(file, source)
    return source
  }
}

const PageClass = defineClass('com.jessebrault.ssg.page.Page', 'A template that is a page itself.')
const TemplateClass = defineClass('com.jessebrault.ssg.template.Template', 'What texts and models are rendered with.')
const PartClass = defineClass('com.jessebrault.ssg.part.Part', 'A fragment that pages and templates call.')

export const TEXTS = new SourceKind(TextClass, ['texts'], textFormats)
export const PAGES = new SourceKind(PageClass, ['pages', 'specialPages'], templateFormats)
export const TEMPLATES = new SourceKind(TemplateClass, ['templates'], templateFormats)
export const PARTS = new SourceKind(PartClass, ['parts'], templateFormats)
export const SOURCE_KINDS = [TEXTS, PAGES, TEMPLATES, PARTS]

for (const kind of SOURCE_KINDS) {
  const { noun, sourceClass, typeClass } = kind
  const name = sourceClass.simpleName

  declare(sourceClass, () => [
    constructor(
      `${name}(String path, ${name}Type type, String text)`,
      `A ${noun} that has no file.`,
      (path: string, type: SourceType, text: string) => kind.create(path, type, new SourceFile(path, text)),
    ),
    property('String path', 'Its path below its folder, with its extension.', (self: Source) => self.path),
    property(`${name}Type type`, 'Its format.', (self: Source) => self.type),
    property('String text', 'Its source, as written.', (self: Source) => {
      if (self instanceof Text) self.noteContentRead()
      else currentSiteHost().noteUse(self.file.path)
      return self.file.text
    }),
    method('String toString()', 'Its kind and path.', (self: Source) => `${name}(${self.path})`),
  ])

  declare(typeClass, () => [
    property('List<String> ids', 'The extensions of its files.', (self: SourceType) => [...self.extensions]),
    method('String toString()', 'Its name.', (self: SourceType) => self.name),
  ])

  declare(defineClass(`${sourceClass.name}Types`, `The built-in formats of ${noun}s.`), () =>
    kind
      .builtInTypes()
      .map((type) =>
        staticProperty(`${name}Type ${type.name}`, `For ${type.extensions.join(', ')} files.`, () => type),
      ),
  )

  declare(defineClass(`${sourceClass.name}sProviders`, `Makes providers of ${noun}s.`), () =>
    ['File', 'String'].map((folderType) =>
      staticMethod(
        `CollectionProvider<${name}> from(${folderType} folder, Collection<${name}Type> types)`,
        `The ${noun}s of these types below a folder.`,
        (folder: GroovyFile | string, types: Value) => kind.providerFor(pathOfFolder(folder), kind.checkedTypes(types)),
      ),
    ),
  )
}
