/** From an address to what is served there. */
import { lookup } from 'mrmime'
import type { PlannedFile } from '../build/planned-output'
import type { PlannedPage } from '../build/project'
import type { ProjectOptions } from '../site/running/project-options'
import { decode } from '../source/decode'
import { hashOf } from '../source/hash'
import { extensionOf, nameOf, pathBelow, resolvePath } from '../source/paths'
import { hasErrors, type Problem } from '../source/problem'
import { SourceFile } from '../source/source-file'
import { copyOf, type TracedText } from '../templates/tracing/origins'
import { failure, type Answer, type Question } from './answers'
import { nearPages } from './near-pages'
import { frameOf, missingPage, plainPage } from './own-pages'
import { prepareHtml } from './prepare-html'
import { PLAIN_PARAMETER, TEXT_PARAMETER, type PageIdentity } from './protocol'
import { withImpliedNames, type ServedFiles } from './served-files'
import { showProblems } from './shown-problems'
import { changeCssUrls, pathOf, queryOf, SiteUrls } from './site-urls'

const HTML = 'text/html'
const CSS = 'text/css'

export function typeOf(targetPath: string): string {
  if (extensionOf(targetPath) === '.ico') return 'image/x-icon'
  return lookup(targetPath) ?? 'application/octet-stream'
}

/** `permalink: about` makes a page without an extension. */
export function isHtmlPage({ targetPath }: Pick<PlannedPage, 'targetPath'>): boolean {
  return (lookup(targetPath) ?? HTML) === HTML
}

/** At which the editor shows it: one that is no HTML, as text. */
export function addressOfPage(urls: SiteUrls, targetPath: string): string {
  return urls.addressOf(targetPath) + (isHtmlPage({ targetPath }) ? '' : `?${PLAIN_PARAMETER}`)
}

export class Answering {
  private readonly urls: SiteUrls

  constructor(
    private readonly files: ServedFiles,
    private readonly options: ProjectOptions,
    private readonly question: Question,
  ) {
    this.urls = new SiteUrls(files.plan.siteSpec.baseUrl, question.prefix)
  }

  answer(): Answer {
    const { address, showsTexts } = this.question
    const text = showsTexts ? queryOf(address).get(TEXT_PARAMETER) : null
    if (text !== null) return this.ofText(resolvePath(this.options.root, text))
    const file = this.files.find(withImpliedNames(this.urls.targetsOf(address)))
    if (!file) return this.ofMovedPage() ?? this.ofMissingPage()
    // Relative links only work from the address that the page will have.
    const lacksSlash =
      nameOf(file.targetPath) === 'index.html' && !/^(?:index(?:\.html)?)?$/.test(nameOf(pathOf(address)))
    const isOutsideBase = typeOf(file.targetPath) === HTML && !this.urls.isUnderBase(address)
    if (!lacksSlash && !isOutsideBase) return this.ofFile(file)
    const path = this.urls.addressOf(file.targetPath.replace(/(?<=^|\/)index\.html$/, ''))
    return { kind: 'moved', address: path + (/\?.*/.exec(address)?.[0] ?? '') }
  }

  private ofFile(file: PlannedFile): Answer {
    if ('page' in file) return this.ofPage(file.page, file.targetPath)
    const type = typeOf(file.targetPath)
    const { fileSystem } = this.options
    if ('content' in file) {
      const { content } = file
      if (type !== HTML && type !== CSS) return contentOf(type, content)
      return this.ofString(type, { text: typeof content === 'string' ? content : decode(content), origins: [] })
    }
    const status = fileSystem.status(file.source)
    if (!status) return this.ofMissingPage()
    if (type === HTML || type === CSS) {
      const source = new SourceFile(file.source, fileSystem.readText(file.source) ?? '')
      return this.ofString(type, type === HTML ? copyOf(source) : { text: source.text, origins: [] })
    }
    // An unsaved buffer can only be of a text file, and the others may be too large to read.
    const mayBeUnsaved = /^text\/|(?:xml|json|javascript)$/.test(type)
    if (mayBeUnsaved) return contentOf(type, fileSystem.readBytes(file.source) ?? '')
    return { kind: 'file', type, path: file.source, size: status.size, stamp: `${status.size}-${status.modified}` }
  }

  private ofPage(page: PlannedPage, targetPath: string): Answer {
    const { html, origins, problems } = this.files.render(page)
    const identity = { targetPath, sourceFile: page.sourceFile }
    if (html === undefined) return this.failed(problems, identity)
    if (isHtmlPage(page)) return this.ofHtml({ text: html, origins }, identity)
    const isPlain = queryOf(this.question.address).has(PLAIN_PARAMETER)
    if (isPlain) return this.ofHtml({ text: plainPage(targetPath, html), origins: [] }, identity)
    return this.ofString(typeOf(targetPath), { text: html, origins })
  }

  private ofText(sourceFile: string): Answer {
    const { pages, texts } = this.files.plan
    const page = pages.find((candidate) => candidate.sourceFile === sourceFile)
    if (page) return { kind: 'moved', address: this.urls.addressOf(page.targetPath) }
    const render = texts()
      .find((text) => text.sourceFile === sourceFile)
      ?.trace()
    if (!render) return this.ofMissingPage()
    if (render.html === undefined || hasErrors(render.problems)) return this.failed(render.problems)
    this.files.noteUsed(undefined, render.used)
    const { before, after } = frameOf(nameOf(sourceFile))
    const origins = render.origins.map((origin) => ({ ...origin, start: origin.start + before.length }))
    return this.ofHtml({ text: before + render.html + after, origins })
  }

  private ofString(type: string, traced: TracedText): Answer {
    if (type === HTML) return this.ofHtml(traced)
    return contentOf(type, type === CSS ? changeCssUrls(traced.text, this.urls.localize) : traced.text)
  }

  private ofHtml(page: TracedText, identity?: PageIdentity): Answer {
    const { root } = this.options
    const problems = showProblems(this.siteProblems(), root)
    return { kind: 'page', view: { ...prepareHtml(page, root, this.urls.localize), problems, identity } }
  }

  /** After an edit of a `permalink` or of `baseUrl`. */
  private ofMovedPage(): Answer | undefined {
    const { identity } = this.question
    if (!identity) return undefined
    const { pages } = this.files.plan
    const page =
      pages.find(({ targetPath }) => targetPath === identity.targetPath) ??
      pages.find(({ sourceFile }) => sourceFile !== undefined && sourceFile === identity.sourceFile)
    return page && { kind: 'moved', address: this.urls.addressOf(page.targetPath) }
  }

  private ofMissingPage(): Answer {
    const { plan } = this.files
    const { root } = this.options
    const { identity, address } = this.question
    // A mistake that keeps a page out of the plan must not take it off the screen.
    if (!plan.canWrite || (identity && !plan.isComplete)) return this.failed([], identity)
    const [path] = withImpliedNames(this.urls.targetsOf(address))
    const { introduction, pages } = nearPages(path, plan.pages)
    const links = pages.map(({ targetPath, sourceFile, sourcePath }) => ({
      url: this.urls.prefix + this.urls.addressOf(targetPath),
      targetPath,
      source: pathBelow(root, sourceFile ?? '') ?? sourcePath,
    }))
    const prepared = prepareHtml({ text: missingPage(path, introduction, links), origins: [] }, root, (url) => url)
    return { kind: 'missing', view: { ...prepared, problems: showProblems(this.siteProblems(), root), identity } }
  }

  /** The site's problems follow, since a data file that cannot be read, say, is often the cause. */
  private failed(problems: readonly Problem[], identity?: PageIdentity): Answer {
    const isKnown = ({ message, place }: Problem): boolean =>
      problems.some((own) => own.message === message && own.place.file === place.file)
    const others = this.siteProblems().filter((problem) => !isKnown(problem))
    return failure(showProblems([...problems, ...others], this.options.root), identity)
  }

  private siteProblems(): Problem[] {
    return [...this.files.plan.problems, ...this.files.taskProblems]
  }
}

function contentOf(type: string, content: string | Uint8Array): Answer {
  const withCharset = typeof content === 'string' || type.startsWith('text/') ? `${type}; charset=utf-8` : type
  return { kind: 'content', type: withCharset, content, stamp: hashOf(content) }
}
