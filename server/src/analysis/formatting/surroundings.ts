/** Where the text of each template ends up: in HTML or not, in a `<pre>`, or right after a word. */
import { lookup } from 'mrmime'
import { nameOfCall } from '../../groovy/types/literals'
import { extensionOf, withoutExtension } from '../../source/paths'
import { tagBalanceOf } from '../checks/tag-balance'
import type { CodeDocument } from '../index/code-document'
import type { Site } from '../model/site'
import { indexFrom } from './code/tokens'
import { spaceRulesOf } from './space-rules'
import { VERBATIM_ELEMENTS } from './text/elements'
import { layoutOf, type Layout, type Surroundings } from './text/layout'

type Setting = Pick<Surroundings, 'startsSpaced'> & { readonly isVerbatim: boolean }

const PLAIN: Setting = { isVerbatim: false, startsSpaced: true }
const HTML_TAG = /<[a-z!/]/i

export class SiteSurroundings {
  private readonly showsSpace: Surroundings['showsSpace']
  private readonly settings = new Map<CodeDocument, Setting>()
  private readonly layouts = new Map<CodeDocument, Layout>()

  constructor(private readonly site: Site) {
    this.showsSpace = spaceRulesOf(site)
  }

  /** @param version another text of the same file */
  of(document: CodeDocument, version = document): Surroundings {
    const { isVerbatim, startsSpaced } = this.settingOf(document)
    return { verbatimFrom: isVerbatim ? 0 : this.firstOpenPreIn(version), startsSpaced, showsSpace: this.showsSpace }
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
      references.flatMap(({ kind, span }) =>
        kind === 'page' || !caller.isTemplate ? [] : this.settingAt(caller, span.start),
      ),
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
    if (!caller.hasTags || caller.parsed.problems.length > 0) {
      const around = caller.nodesAt(offset).map((node) => (node.kind === 'call' ? nameOfCall(node) : undefined) ?? '')
      const isInPre = around.some((name) => VERBATIM_ELEMENTS.has(name) || name === 'script' || name === 'style')
      return { isVerbatim: isVerbatim || isInPre, startsSpaced: false }
    }
    const layout = this.layouts.get(caller) ?? layoutOf(caller, this.of(caller))
    this.layouts.set(caller, layout)
    const tag = layout.tags[indexFrom(layout.tags, offset) - 1] as Layout['tags'][number] | undefined
    const start = tag?.start ?? offset
    return {
      isVerbatim: layout.verbatim.has(start) || layout.embedded.some((each) => each.start <= start && start < each.end),
      startsSpaced: tag?.kind === 'value' && layout.joints.hasSpaceBefore(start),
    }
  }

  /** Where a string of its code, or a part that it calls, opens a `<pre>` and leaves it open. */
  private firstOpenPreIn(document: CodeDocument): number | undefined {
    const { files, index } = this.site
    const opensPre = (each: CodeDocument | undefined): boolean =>
      each !== undefined &&
      /<(?:pre|textarea)\b/i.test(each.file.text) &&
      [...VERBATIM_ELEMENTS].some((name) => tagBalanceOf(each).leftOpen.has(name))
    const calls = document
      .fileReferences()
      .all.filter((each) => opensPre(index.code.get(files.resolve(each, document) ?? '')))
    const inStrings = opensPre(document)
      ? Array.from(document.file.text.matchAll(/<(?:pre|textarea)\b/gi), ({ index }) => index)
      : []
    const starts = [
      ...calls.map(({ span }) => span.start),
      ...inStrings.filter((start) => !document.isText({ start, end: start })),
    ]
    return starts.length > 0 ? Math.min(...starts) : undefined
  }
}
