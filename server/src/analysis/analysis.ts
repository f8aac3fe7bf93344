/** The door to what can be said of a project without running it. It runs none of the user's code. */
import '../build/load-project'
import type { BuildFacts } from '../build/facts'
import { ClassIndex } from '../groovy/types/class-index'
import { ssgPackages } from '../script/packages'
import type { FileSystem } from '../source/file-system'
import { doubtfulKeysOf } from './checks/misspelt-front-matter-key'
import type { CodeDocument } from './index/code-document'
import { ProjectIndex, type Update } from './index/project-index'
import { Site } from './model/site'
import { textSettingsOf } from './model/text-settings'

export class Analysis {
  private readonly index: ProjectIndex
  private readonly changedPaths: Set<string>
  private facts: readonly BuildFacts[] = []
  private current: Site | undefined
  private classes: { readonly index: ClassIndex; readonly documents: readonly CodeDocument[] } | undefined
  private unchecked = new Set<string>()
  /** The texts with a key that may be misspelt, and the site in which that was so. */
  private doubted: { readonly site?: Site; readonly paths: readonly string[] } = { paths: [] }

  /** @param classFolders in place of `buildSrc` */
  constructor(root: string, fileSystem: FileSystem, classFolders?: readonly string[]) {
    this.index = new ProjectIndex(root, fileSystem, classFolders)
    this.changedPaths = new Set([root])
  }

  /**
   * Takes no time, since the work waits until something is asked for.
   * @param paths of files or folders
   */
  changed(paths: readonly string[]): void {
    for (const path of paths) this.changedPaths.add(path)
  }

  /** Takes what a run of the script has shown. */
  learn(facts: readonly BuildFacts[]): void {
    const addedBy = (all: readonly BuildFacts[]): BuildFacts['addedSources'] =>
      all.flatMap(({ addedSources }) => addedSources)
    const hasOtherSources = JSON.stringify(addedBy(facts)) !== JSON.stringify(addedBy(this.facts))
    const isFirst = this.facts.length === 0
    this.facts = facts
    const update = hasOtherSources ? this.index.update([], addedBy(facts)) : { paths: new Set<string>() }
    this.note({ ...update, affectsOthers: true, hasNewNames: hasOtherSources || isFirst })
  }

  get site(): Site {
    if (this.changedPaths.size > 0) {
      const paths = [...this.changedPaths]
      this.changedPaths.clear()
      this.note(this.index.update(paths))
    }
    if (this.current) return this.current
    const scripts = [...this.index.code.values()].filter(({ isBuildScript }) => isBuildScript)
    const isNew = this.index.takeSettings(textSettingsOf(scripts, this.facts))
    if (isNew) this.note({ paths: new Set(), affectsOthers: true, hasNewNames: true })
    return (this.current = new Site(this.index, this.classIndex(), this.facts))
  }

  /** The files whose problems may have changed since the last call, those that are gone among them. */
  takeUnchecked(): Set<string> {
    this.noteDoubtedTexts(this.site)
    const paths = this.unchecked
    this.unchecked = new Set()
    return paths
  }

  /** An edit of a template bears on these texts alone, so the thousands of others need no new check. */
  private noteDoubtedTexts(site: Site): void {
    if (site === this.doubted.site) return
    const { texts } = this.index
    const paths = texts.templateNames.flatMap((name) =>
      [...doubtfulKeysOf(site, name).keys()].flatMap((key) =>
        Array.from(texts.using(name).keys.get(key)?.entries.keys() ?? [], ({ file }) => file.path),
      ),
    )
    for (const path of [...this.doubted.paths, ...paths]) this.unchecked.add(path)
    this.doubted = { site, paths }
  }

  private note({ paths, affectsOthers, hasNewNames }: Update): void {
    const { code, texts } = this.index
    const hasNewPart = [...paths].some((path) => code.get(path)?.role === 'part')
    const callers = hasNewPart ? Array.from(texts.withPartCalls, ({ file }) => file.path) : []
    const others = [...(affectsOthers ? code.keys() : []), ...(hasNewNames ? texts.byPath.keys() : callers)]
    for (const path of [...paths, ...others]) this.unchecked.add(path)
    // Without a run, the targets follow from files that are not in the index too.
    if (affectsOthers || this.facts.length === 0) this.current = undefined
  }

  private classIndex(): ClassIndex {
    const documents = [...this.index.code.values()].filter(({ role }) => role === 'class')
    const known = this.classes?.documents
    if (!this.classes || known?.length !== documents.length || documents.some((each, index) => each !== known[index])) {
      const files = documents.map(({ file, name, parsed }) => ({ file, path: name, parsed }))
      this.classes = { index: new ClassIndex(files, ssgPackages()), documents }
    }
    return this.classes.index
  }
}
