/** A page's stamp stands for all that it read. While that is the same, so is the page. */
import type { Value } from '../../groovy/runtime/value'
import type { Build } from '../../site/running/build'
import { probesIn, type Probe } from '../../site/running/reads'
import type { SiteHost } from '../../site/running/site-host'
import { TemplateSource } from '../../site/sources/source'
import type { Text } from '../../site/sources/text'
import type { VisibleSources } from '../../site/sources/visible-sources'
import { HtmlTask } from '../../site/tasks/html-tasks'
import { ReadError } from '../../source/file-system'
import { hashOf, hashOfSource } from '../../source/hash'
import { lazy } from '../../source/lazy'
import { listFiles } from '../../source/listing'
import { resolvePath } from '../../source/paths'
import type { SourceFile } from '../../source/source-file'
import { keyOf } from '../../texts/markdown-options'
import { formOf } from './value-forms'

/** For the pages of one build that see the same sources. Each probe is looked at once. */
export class Stamps {
  private readonly ofProbes = new Map<Probe, string>()
  /** By template, then by the list of probes. */
  private readonly ofTemplates = new Map<SourceFile, Map<string, string>>()
  private editCount = 0
  private readonly setup = lazy(() => hashOf(JSON.stringify(this.describeSetup())))

  constructor(
    private readonly host: SiteHost,
    private readonly build: Build,
    private readonly sources: VisibleSources,
  ) {}

  look(probe: Probe): string {
    this.forgetIfEdited()
    let stamp = this.ofProbes.get(probe)
    if (stamp === undefined) this.ofProbes.set(probe, (stamp = this.unrecorded(() => this.evaluate(probe))))
    return stamp
  }

  /**
   * It is compared only with other stamps of the same target. Most pages share its first half, so it is no hash itself.
   * @param reads as a render of this page gave them, in this run or an earlier one
   */
  ofPage({ groovyClass, sourcePath, text, spec: { template, variables } }: HtmlTask, reads: string): string {
    const ofTemplate = template instanceof TemplateSource ? this.ofTemplate(template, reads) : ''
    const ofModel = variables ? hashOf(this.unrecorded(() => formOf(variables))) : ''
    return [ofTemplate, groovyClass.simpleName, sourcePath, ofModel, text ? hashOfSource(text.file) : ''].join()
  }

  private ofTemplate({ file }: TemplateSource, reads: string): string {
    this.forgetIfEdited()
    let ofLists = this.ofTemplates.get(file)
    if (!ofLists) this.ofTemplates.set(file, (ofLists = new Map()))
    let stamp = ofLists.get(reads)
    if (stamp === undefined) {
      const ofProbes = probesIn(reads).map((probe) => this.look(probe))
      stamp = hashOf([this.unrecorded(this.setup), file.path, hashOfSource(file), reads, ...ofProbes].join())
      ofLists.set(reads, stamp)
    }
    return stamp
  }

  private forgetIfEdited(): void {
    if (this.editCount === this.host.edits.count) return
    this.editCount = this.host.edits.count
    this.ofProbes.clear()
    this.ofTemplates.clear()
  }

  /** What every page may depend on without a probe. */
  private describeSetup(): unknown {
    const { build, host } = this
    const { configuration } = build.markup
    const options = Object.values(configuration).filter((option) => typeof option !== 'object')
    const parts = Array.from(this.sources.parts.values(), (part) => [part.path, part.sourceFile ?? part.file.text])
    return [
      [host.root, build.outputDir, formOf(build.siteSpec), formOf(build.sitemap)],
      [keyOf(build.markdown), [...build.asciidoc], options, configuration.baseTemplateClass.name],
      [formOf([...build.globals.keys()]), formOf([...build.data.keys()]), parts],
      host.buildSrcFolders.map((folder) => this.ofFolder(folder)),
    ]
  }

  private evaluate(probe: Probe): string {
    const { build, host } = this
    const { fileSystem, reader } = host
    const path = probe.slice(probe.indexOf(':') + 1)
    switch (probe.split(':', 1)[0]) {
      case 'text': {
        const known = reader.known(path)
        return known ? hashOfSource(known) : hashOf(fileSystem.readText(path) ?? '\0none')
      }
      case 'bytes':
        return hashOf(fileSystem.readBytes(path) ?? '\0none')
      case 'list':
        return hashOf(JSON.stringify(fileSystem.list(path) ?? null))
      case 'status':
        return JSON.stringify(fileSystem.status(path) ?? null)
      case 'real':
        return fileSystem.realPath(path)
      case 'globals':
        return hashOf(formOf(build.globals))
      case 'data':
        return this.ofFolder(resolvePath(host.root, 'data'))
      case 'texts':
        return hashOf(
          [
            ...this.sources.texts.map(({ path, file }) => `${path}\0${file.path}`),
            ...build.tasks.all.map(describeTask),
            ...build.tasks.targets,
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
    return host.perform({ problems: [], build }, host.scriptPlace, attempt) ?? String(Math.random())
  }
}

function describeTask(task: Value): string {
  return task instanceof HtmlTask ? `${task.name}\0${task.sourcePath}\0${task.text?.file.path}` : 'task'
}
