/** Where the text of each template ends up: in HTML or not, in a `<pre>`, or right after a word. */
import { lookup } from 'mrmime'
import type { Node } from '../../groovy/syntax/tree'
import { nameOfCall } from '../../groovy/types/literals'
import { lazy } from '../../source/lazy'
import { extensionOf, withoutExtension } from '../../source/paths'
import type { Span } from '../../source/source-file'
import { tagBalanceOf } from '../checks/tag-balance'
import type { CodeDocument } from '../index/code-document'
import type { FileReference, ReferenceKind } from '../index/file-references'
import type { Site } from '../model/site'
import { byStart, indexFrom, within } from './code/tokens'
import { spaceRulesOf } from './space-rules'
import { VERBATIM_ELEMENTS } from './text/elements'
import { layoutOf, type Layout, type Surroundings } from './text/layout'
import { mayShowSpace } from './uses'

type Setting = Pick<Surroundings, 'startsSpaced'> & { readonly isVerbatim: boolean }

const PLAIN: Setting = { isVerbatim: false, startsSpaced: true }
const ALONE = { verbatimFrom: undefined, endsSpaced: () => false }
const PRINTED_BREAK = /(?<![-_]%>[ \t]*\r?|\\\r?)\n$/
const QUOTING_INCLUDE = /^include\W*(?:un)?escaped/i
const SEARCH = /^(?:replace\w*|contains|includes|indexOf|split|startsWith|count)$/
const RENDERING = new Set<ReferenceKind>(['part', 'layout', 'include'])
const HTML_TAG = /<[a-z!/]/i

export class SiteSurroundings {
  private readonly showsSpace: Surroundings['showsSpace']
  private readonly settings = new Map<CodeDocument, Setting>()
  private readonly layouts = new Map<CodeDocument, Layout>()
  /** Of parts, as they would be in a page of their own. */
  private readonly ownLayouts = new Map<CodeDocument, Layout>()

  constructor(private readonly site: Site) {
    this.showsSpace = spaceRulesOf(site)
  }

  /** @param version another text of the same file */
  of(document: CodeDocument, version = document): Surroundings {
    const { isVerbatim, startsSpaced } = this.settingOf(document)
    const verbatimFrom = isVerbatim ? 0 : this.firstOpeningIn(version)
    const spacedCalls = lazy(() => this.spacedCallsIn(version))
    const endsSpaced = (tag: Span): boolean => within(spacedCalls(), tag).length > 0
    return { verbatimFrom, startsSpaced, endsSpaced, showsSpace: this.showsSpace }
  }

  /** Whether a markup template shows the file's code, rather than running it. */
  isQuoted({ file }: CodeDocument): boolean {
    const references = [...this.site.files.usersOf(file.path)].flatMap(([user, own]) =>
      own.map(({ node }) => ({ user, node })),
    )
    return references.some(({ user, node }) => node && QUOTING_INCLUDE.test(user.file.textOf(node)))
  }

  private settingOf(document: CodeDocument): Setting {
    const known = this.settings.get(document)
    if (known) return known
    // A part that calls itself tells nothing of where it stands.
    this.settings.set(document, PLAIN)
    const uses = this.usesOf(document)
    const setting = {
      isVerbatim: !this.mayBeHtml(document, uses.length > 0) || uses.some(({ isVerbatim }) => isVerbatim),
      startsSpaced: uses.every(({ startsSpaced }) => startsSpaced),
    }
    this.settings.set(document, setting)
    return setting
  }

  private mayBeHtml(document: CodeDocument, isCalled: boolean): boolean {
    const extensions = this.extensionsMadeBy(document)
    const inName = extensionOf(withoutExtension(document.name))
    const isNamedOtherwise = (lookup(inName) ?? 'text/html') !== 'text/html'
    if (isNamedOtherwise || extensions.some((extension) => !/^(?:\.html?)?$/.test(extension))) return false
    if (!document.hasTags) return true
    const isKnown = extensions.length > 0 ? !extensions.includes('') : isCalled
    return !/^\s*<\?xml/.test(document.html()) && (isKnown || HTML_TAG.test(document.html()))
  }

  private extensionsMadeBy({ role, name, file }: CodeDocument): string[] {
    const { facts, files, targets, index } = this.site
    if (facts.length > 0) return facts.flatMap(({ renderers }) => renderers.get(file.path)?.extensions ?? [])
    const texts = role === 'template' ? [...index.texts.using(name).texts] : []
    const own = files.usersOf(file.path).size === 0 ? targets.ofSource(file.path) : undefined
    return [...texts.map((text) => targets.ofText(text)), ...(own === undefined ? [] : [own])].map(extensionOf)
  }

  private usesOf(document: CodeDocument): Setting[] {
    const { files } = this.site
    const inCode = [...files.usersOf(document.file.path)].flatMap(([caller, references]) =>
      references.flatMap(({ kind, span }) => {
        if (RENDERING.has(kind)) return this.settingAt(caller, span.start)
        // Its name is handed to a function, which most likely renders it.
        return document.role === 'part' && caller.isTemplate ? this.settingOf(caller) : []
      }),
    )
    // A part may be held in a variable, and rendered elsewhere.
    const calls = this.site.callersOf(document).calls.map(({ caller, node }) => this.settingAt(caller, node.start))
    const inTexts = files.callsInTextsOf(document).map(({ text, call }) => ({
      isVerbatim: false,
      startsSpaced: !/\S/.test(text.file.text[call.span.start - 1] ?? ''),
    }))
    return [...inCode, ...calls, ...inTexts]
  }

  private settingAt(caller: CodeDocument, offset: number): Setting {
    const { isVerbatim } = this.settingOf(caller)
    const isShown = isVerbatim || mayShowSpace(caller, offset, this.showsSpace)
    if (isShown || !caller.hasTags || caller.parsed.problems.length > 0)
      return { isVerbatim: isShown, startsSpaced: false }
    const layout = this.layouts.get(caller) ?? layoutOf(caller, this.of(caller))
    this.layouts.set(caller, layout)
    const tag = layout.tags[indexFrom(layout.tags, offset) - 1] as Layout['tags'][number] | undefined
    const start = tag?.start ?? offset
    return {
      isVerbatim: layout.verbatim.has(start) || layout.embedded.some((each) => each.start <= start && start < each.end),
      startsSpaced: tag?.kind === 'value' && layout.joints.hasSpaceBefore(start),
    }
  }

  /** Where a string of its code, or a part that it calls, opens a `<pre>` or the like and leaves it open. */
  private firstOpeningIn(document: CodeDocument): number | undefined {
    const calls = this.callsIn(document).filter(({ callee }) => this.endsVerbatim(callee))
    return [...calls.map(({ span }) => span), ...stringsOpeningPreIn(document)].sort(byStart).at(0)?.start
  }

  private endsVerbatim(part: CodeDocument): boolean {
    if (!part.hasTags || part.parsed.problems.length > 0) return stringsOpeningPreIn(part).length > 0
    const layout = this.ownLayouts.get(part) ?? layoutOf(part, { ...PLAIN, ...ALONE, showsSpace: this.showsSpace })
    this.ownLayouts.set(part, layout)
    const { length } = part.file.text
    const isInScript = layout.embedded.at(-1)?.end === length
    return layout.verbatim.has(length) || isInScript || stringsOpeningPreIn(part).length > 0
  }

  /** The includes that are all of their tag, and whose part ends in a line break that is printed. */
  private spacedCallsIn(document: CodeDocument): Span[] {
    const isWhole = (node: Node | undefined): boolean => {
      const parent = node && document.parentOf(node)
      return parent?.kind === 'parenthesized' ? isWhole(parent) : parent?.kind === 'expression'
    }
    const calls = this.callsIn(document).filter(
      ({ node, callee }) => isWhole(node) && PRINTED_BREAK.test(callee.file.text.slice(-80)),
    )
    return calls.map(({ span }) => span).sort(byStart)
  }

  private callsIn(document: CodeDocument): (FileReference & { callee: CodeDocument })[] {
    const { files, index } = this.site
    return document.fileReferences().all.flatMap((reference) => {
      const callee = index.code.get(files.resolve(reference, document) ?? '')
      return callee?.isTemplate ? { ...reference, callee } : []
    })
  }
}

/** Not those that are only looked for, as in `html.replace('<pre>', '<pre class="code">')`. */
function stringsOpeningPreIn(document: CodeDocument): Span[] {
  const { file } = document
  const starts = Array.from(file.text.matchAll(/<(?:pre|textarea)\b/gi), ({ index }) => index)
  if (starts.length === 0 || ![...VERBATIM_ELEMENTS].some((name) => tagBalanceOf(document).leftOpen.has(name)))
    return []
  const html = document.hasTags ? document.html() : ''
  return starts.flatMap((start) => {
    const [node, ...around] = html[start] === '<' ? [] : document.nodesAt(start)
    const isSought = around.slice(0, 2).some((each) => each.kind === 'call' && SEARCH.test(nameOfCall(each) ?? ''))
    return node?.kind === 'string' && !isSought ? node : []
  })
}
