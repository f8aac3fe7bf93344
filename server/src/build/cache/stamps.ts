/** A page's stamp stands for all that it read. While that is the same, so is the page. */
import { stringOf } from '../../groovy/runtime/display'
import { hasExtensions } from '../../groovy/runtime/host'
import type { Value } from '../../groovy/runtime/value'
import { pathOfInput, type DiskInput, type Input } from '../../site/inputs/input'
import { stampOfInput } from '../../site/inputs/ledger'
import { inputsIn } from '../../site/inputs/reads'
import type { Build } from '../../site/running/build'
import type { SiteHost } from '../../site/running/site-host'
import { TemplateSource } from '../../site/sources/source'
import type { Text } from '../../site/sources/text'
import type { VisibleSources } from '../../site/sources/visible-sources'
import { HtmlTask } from '../../site/tasks/html-tasks'
import { ReadError } from '../../source/file-system'
import { hashOf, hashOfSource } from '../../source/hash'
import { listFiles } from '../../source/listing'
import { pathBelow, resolvePath } from '../../source/paths'
import type { SourceFile } from '../../source/source-file'
import { formOfDefaults } from '../../texts/front-matter/defaults'
import { keyOf } from '../../texts/markdown/parser/markdown-options'
import { formOf, uniqueForm } from './value-forms'

/** For the pages of one build that see the same sources. Each input is looked at once. */
export class Stamps {
  private readonly ofInputs = new Map<Input, string>()
  /** By template, then by the list of inputs. */
  private readonly ofTemplates = new Map<SourceFile, Map<string, string>>()
  private readonly longForms = new Map<Value, string>()
  private seen = { ofFiles: 0, ofValues: 0 }
  private setup: string | undefined

  constructor(
    private readonly host: SiteHost,
    private readonly build: Build,
    private readonly sources: VisibleSources,
  ) {}

  /** The other inputs are values of the run, which stay as they are while a page that can be repeated renders. */
  readonly lookAtDisk = (input: Input): void => {
    if (input.includes(':')) this.look(input)
  }

  private look(input: Input): string {
    this.forgetWhatChanged()
    let stamp = this.ofInputs.get(input)
    if (stamp === undefined) this.ofInputs.set(input, (stamp = this.unrecorded(() => this.evaluate(input))))
    return stamp
  }

  /**
   * It is compared only with other stamps of the same target. Most pages share its first half, so it is no hash itself.
   * @param reads as a render of this page gave them, in this run or an earlier one
   */
  ofPage({ groovyClass, sourcePath, text, spec: { template, variables } }: HtmlTask, reads: string): string {
    const ofTemplate = template instanceof TemplateSource ? this.ofTemplate(template, reads) : ''
    const ofModel = variables ? hashOf(this.unrecorded(() => formOf(variables, this.longForms))) : ''
    return [
      ofTemplate,
      groovyClass.simpleName,
      sourcePath,
      ofModel,
      text ? text.type.name + hashOfSource(text.file) : '',
    ].join()
  }

  private ofTemplate({ file, type }: TemplateSource, reads: string): string {
    this.forgetWhatChanged()
    let ofLists = this.ofTemplates.get(file)
    if (!ofLists) this.ofTemplates.set(file, (ofLists = new Map()))
    let stamp = ofLists.get(reads)
    if (stamp === undefined) {
      const ofInputs = inputsIn(reads).map((input) => this.look(input))
      this.setup ??= this.unrecorded(() => hashOf(JSON.stringify(this.describeSetup())))
      stamp = hashOf([this.setup, type.name, file.path, hashOfSource(file), reads, ...ofInputs].join())
      ofLists.set(reads, stamp)
    }
    return stamp
  }

  private forgetWhatChanged(): void {
    const { changes } = this.host
    if (this.seen.ofFiles !== changes.ofFiles) this.ofInputs.clear()
    else if (this.seen.ofValues !== changes.ofValues) this.ofInputs.delete('globals')
    else return
    this.seen = { ...changes }
    this.ofTemplates.clear()
    this.longForms.clear()
    this.setup = undefined
  }

  /** What every page may depend on without an input. */
  private describeSetup(): unknown {
    const { build, host } = this
    const { configuration } = build.markup
    // The one way in which a page reaches a class of the script, and is handed no object for it.
    const { name, source } = configuration.baseTemplateClass
    const options = Object.values(configuration).filter((option) => typeof option !== 'object')
    const parts = Array.from(this.sources.parts.values(), (part) => [
      part.path,
      part.type.name,
      part.sourceFile ?? part.file.text,
    ])
    return [
      [host.root, build.outputDir, build.siteSpec.siteTitle, build.siteSpec.baseUrl, formOf(build.sitemap)],
      [keyOf(build.markdown), [...build.asciidoc], options, name, source && hashOfSource(source)],
      [formOf([...build.globals.keys()]), formOf([...build.data.keys()]), parts],
      [formOfDefaults(build.defaults), [...build.urls].sort()],
      [build.region?.locale, build.region?.timeZone].map((each) => each && stringOf(each)),
      [host.stampOfClasses, hasExtensions()],
    ]
  }

  private evaluate(input: Input): string {
    const { build, host } = this
    const { fileSystem, reader } = host
    const path = pathOfInput(input as DiskInput)
    // The build itself may write it before the page has its turn.
    if (pathBelow(build.outputDir, path) !== undefined) return uniqueForm()
    switch (input.split(':', 1)[0]) {
      case 'text': {
        const known = reader.known(path)
        return known ? hashOfSource(known) : hashOf(fileSystem.readText(path) ?? '\0none')
      }
      case 'bytes':
        return hashOf(fileSystem.readBytes(path) ?? '\0none')
      case 'list':
      case 'status':
      case 'real':
        return stampOfInput(input as DiskInput, fileSystem) ?? uniqueForm()
      case 'globals':
        return hashOf(formOf(build.globals))
      case 'data':
        return this.ofFolder(resolvePath(host.root, 'data'))
      case 'texts':
        return hashOf(
          [
            ...this.sources.texts.map(({ path, type, file }) => `${path}\0${type.name}\0${file.path}`),
            ...build.tasks.all.map(describeTask),
            ...build.tasks.targets,
            build.texts.formOfFiles,
          ].join('\n'),
        )
      case 'frontMatter':
        return hashOf(
          this.allTexts()
            .map((text) => text.frontMatterSource(build))
            .join('\0'),
        )
      default:
        return hashOf(
          this.allTexts()
            .map(({ file }) => hashOfSource(file))
            .join(),
        )
    }
  }

  private allTexts(): Text[] {
    const ofTasks = this.build.tasks.all.flatMap((task) => (task instanceof HtmlTask && task.text) || [])
    return [...new Set([...this.sources.texts, ...ofTasks])]
  }

  private ofFolder(folder: string): string {
    const { paths } = listFiles(this.host.fileSystem, folder)
    return hashOf(paths.map((path) => `${path} ${this.look(`text:${folder}/${path}`)}`).join('\n'))
  }

  /** What cannot be read now gets a stamp that no other run repeats. */
  private unrecorded(action: () => string): string {
    const { host, build } = this
    const attempt = (): string | undefined => {
      try {
        return action()
      } catch (error) {
        if (error instanceof ReadError) return undefined
        throw error
      }
    }
    return host.perform({ problems: [], build }, host.scriptPlace, attempt) ?? uniqueForm()
  }
}

function describeTask(task: Value): string {
  return task instanceof HtmlTask ? `${task.name}\0${task.sourcePath}\0${task.text?.file.path}` : 'task'
}
