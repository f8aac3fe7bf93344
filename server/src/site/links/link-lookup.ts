/** Finds what a link in a text leads to. docs/links.md has the order. */
import { lazy } from '../../source/lazy'
import { isAbsolutePath, parentOf, resolvePath, withoutExtension } from '../../source/paths'
import type { TaskList } from '../running/build'
import type { SiteHost } from '../running/site-host'
import { Source } from '../sources/source'
import type { Text } from '../sources/text'
import { HtmlTask } from '../tasks/html-tasks'
import { decode, filesFor, folderOf, joinLink, stemOfLink, textNamed, textsImpliedBy } from './link-paths'
import { LinkableFiles, type CopiedFile } from './linkable-files'

export interface Destination {
  readonly targetPath: string
  /** Whether the link leads there as it is, from the text's page. */
  readonly isAsTyped?: boolean
  /** The absolute path of the file that has to be copied there. */
  readonly copyOf?: string
}

/** There is such a file, and the site cannot have it. */
export interface Refusal {
  readonly reason: string
}

interface Known {
  readonly host: SiteHost
  readonly tasks: TaskList
  /** Drafts too. */
  readonly texts: readonly Text[]
  readonly assets: readonly CopiedFile[]
}

/** For the tasks that a build has when it is made. */
export class LinkLookup {
  readonly files = lazy(() => new LinkableFiles(this.known.host, this.allTexts()))

  private readonly pages = lazy(() => this.known.tasks.all.filter((task) => task instanceof HtmlTask))
  /** A factory may have providers of its own. */
  private readonly allTexts = lazy(() => {
    const visible = [...new Set(this.pages().map(({ sources }) => sources))].flatMap(({ texts }) => texts)
    return new Set([...this.known.texts, ...visible, ...this.pages().flatMap(({ text }) => text ?? [])])
  })
  /** By absolute path, in the composed form of Unicode. A text stands for its page, if it has one. */
  private readonly sources = lazy(() => {
    const ofPages = this.pages().flatMap(({ spec: { subject }, targetPath }) =>
      subject instanceof Source ? [[subject.file.path, targetPath] as const] : [],
    )
    const all = [
      ...this.known.assets.map(({ sourceFile, targetPath }) => [sourceFile, targetPath] as const).reverse(),
      ...ofPages.reverse(),
      ...Array.from(this.allTexts(), (text) => [text.file.path, text] as const),
    ]
    return new Map<string, Text | string>(all.map(([path, source]) => [path.normalize(), source]))
  })
  /** Most links that get so far lead nowhere, which one look at these tells. */
  private readonly stems = lazy(() => {
    const stems = [...this.sources().keys()].map((path) => path.slice(0, path.lastIndexOf('.')))
    return new Set([...stems, ...stems.filter((stem) => stem.endsWith('/index')).map(parentOf)])
  })
  private readonly composedTargets = lazy(() => {
    const { tasks, assets } = this.known
    const targets = [...tasks.targets, ...assets.map(({ targetPath }) => targetPath)]
    return new Map(targets.map((target) => [target.normalize(), target]))
  })

  constructor(private readonly known: Known) {}

  /** All that its answers depend on, beside the tasks. */
  get form(): string {
    return [...this.known.assets, ...this.files().all()].map((file) => `${file.sourceFile}\0${file.targetPath}`).join()
  }

  /**
   * @param typed the path of a URL, without its query and fragment. One that starts with `/` starts at the site, or
   * else at the project, as it does for VS Code.
   * @param page the target of the page that shows the text, for a text that has none of its own
   */
  find(text: Text, typed: string, page: string): Destination | Refusal | undefined {
    if (!/[%\\]/.test(typed)) return this.findPath(text, typed, page)
    let refusal: Refusal | undefined
    for (const path of [decode(typed.replaceAll('\\', '/')), typed]) {
      const found = this.findPath(text, path, page)
      if (found && 'targetPath' in found) return found
      refusal ??= found
    }
    return refusal
  }

  /** For Hugo's `ref`. */
  findByName(name: string): Destination | undefined {
    const text = textNamed(name, this.allTexts(), ({ path }) => path)
    const targetPath = text && this.known.tasks.targetOf(text)
    return targetPath === undefined ? undefined : { targetPath }
  }

  /** The path in the output that the link names as it is. */
  inOutput(text: Text, path: string, page: string): string {
    const start = path.startsWith('/') ? '' : folderOf(this.known.tasks.targetOf(text) ?? page)
    return joinLink(start, path.replace(/^\/+/, ''))
  }

  private findPath(text: Text, path: string, page: string): Destination | Refusal | undefined {
    const named = this.inOutput(text, path, page)
    for (const candidate of filesFor(named)) {
      const targetPath = this.known.tasks.targets.has(candidate)
        ? candidate
        : this.composedTargets().get(candidate.normalize())
      if (targetPath !== undefined) return { targetPath, isAsTyped: targetPath === candidate }
    }
    const { sourceFile } = text
    if (sourceFile === undefined) return undefined
    const relative = isAbsolutePath(path) ? `./${path}` : path
    const from = (folder: string): string => resolvePath(folder, relative)
    const file = from(path.startsWith('/') ? this.known.host.root : parentOf(sourceFile))
    return (
      this.ofSource(file) ??
      this.ofFile(text, this.files().at(file)) ??
      this.ofImpliedText(file) ??
      // Hexo keeps a post's pictures in a folder of the post's name.
      this.ofFile(text, this.files().withTarget(named) ?? this.files().at(from(withoutExtension(sourceFile))))
    )
  }

  private ofSource(path: string): Destination | Refusal | undefined {
    const source = this.sources().get(path.normalize())
    if (source === undefined) return undefined
    const targetPath = typeof source === 'string' ? source : this.known.tasks.targetOf(source)
    if (targetPath !== undefined) return { targetPath }
    return { reason: (source as Text).isDraft ? 'that text is a draft' : 'that text has no page' }
  }

  private ofImpliedText(path: string): Destination | Refusal | undefined {
    if (!this.stems().has(stemOfLink(path).normalize())) return undefined
    return textsImpliedBy(path)
      .map((each) => this.ofSource(each))
      .find(Boolean)
  }

  private ofFile(text: Text, file: CopiedFile | undefined): Destination | Refusal | undefined {
    if (!file) return undefined
    const { sourceFile, targetPath } = file
    const isTaken = this.composedTargets().has(targetPath.normalize()) || this.files().withTarget(targetPath) !== file
    if (isTaken) return { reason: `that file is not copied, since the site has another '${targetPath}'` }
    if (this.files().isDisguised(file, text)) return { reason: 'that file is a link to one that is never copied' }
    return { targetPath, copyOf: sourceFile }
  }
}
