/** What a file that is pasted or dropped into a source becomes. VS Code does this for Markdown by itself. */
import { FULL_URL } from '../../site/links/link-paths'
import { extensionOf, nameOf, parentOf, pathBelow, resolvePath, withoutExtension } from '../../source/paths'
import { SourceFile } from '../../source/source-file'
import { isAsciiDocFile, isTextFile } from '../../texts/extensions'
import { relativeLink, spellLink } from '../html/spelling'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import type { TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { attributesOf } from '../paths/asciidoc-links'
import { settingOfImages } from '../paths/link-settings'

export interface Embedding {
  readonly snippet: string
  /** Where the file has to be copied to, since it is not in the site yet. */
  readonly copyTo?: string
}

/** @param path `undefined` for what has no file, as a screenshot on the clipboard */
interface Arrival {
  readonly name: string
  readonly path?: string
}

type Kind = 'image' | 'video' | 'audio' | 'style' | 'script' | 'other'

const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ['image', /^\.(?:a?png|avif|bmp|gif|ico|jpe?g|svg|webp)$/],
  ['video', /^\.(?:mp4|webm|ogv|mov)$/],
  ['audio', /^\.(?:mp3|ogg|wav|m4a|flac)$/],
  ['style', /^\.css$/],
  ['script', /^\.m?js$/],
]

export function kindOfFile(name: string): Kind {
  return KINDS.find(([, pattern]) => pattern.test(extensionOf(name)))?.[0] ?? 'other'
}

/** One for each file, or none where any of them is nothing to embed there. */
export function embeddingsOf(site: Site, into: Document, offset: number, files: readonly Arrival[]): Embedding[] {
  const taken = new Set<string>()
  function freePath(folder: string, name: string): string {
    for (let number = 0; ; number++) {
      const stem = withoutExtension(nameOf(name))
      const path = resolvePath(folder, `./${stem}${number > 0 ? `-${number}` : ''}${nameOf(name).slice(stem.length)}`)
      if (!taken.has(path) && !site.index.kindOf(path) && taken.add(path)) return path
    }
  }
  const all = files.map((file) => {
    if (file.path !== undefined && site.index.kindOf(file.path) === 'folder') return undefined
    if (into.role !== 'text') return intoTemplate(site, into, offset, file, freePath)
    return isAsciiDocFile(into.name) ? intoAsciiDoc(site, into, offset, file, freePath) : undefined
  })
  return all.every((each) => each !== undefined) ? all : []
}

type FreePath = (folder: string, name: string) => string

function intoAsciiDoc(
  site: Site,
  text: TextDocument,
  offset: number,
  { name, path }: Arrival,
  freePath: FreePath,
): Embedding | undefined {
  const { file } = text
  const kind = kindOfFile(name)
  const isMedia = kind === 'image' || kind === 'video' || kind === 'audio'
  const imagesdir = (isMedia && attributesOf(site, text).get('imagesdir')) || '.'
  const top = file.path.slice(0, -text.name.length - 1)
  const target = path === undefined ? undefined : site.targets.ofSource(path)
  const isInSite = path !== undefined && (target !== undefined || pathBelow(top, path) !== undefined)
  if (
    FULL_URL.test(imagesdir) ||
    imagesdir.includes('{') ||
    (!isInSite && (path !== undefined ? !isMedia : isTextFile(name)))
  )
    return undefined

  const besideText = resolvePath(parentOf(file.path), `./${imagesdir}`)
  // An `imagesdir` may name a folder of the output, which an asset fills.
  const isOfAssets = imagesdir.startsWith('/') || pathBelow(top, besideText) === undefined
  const inOutput = isMedia && isOfAssets ? settingOfImages(site, text)?.folder : undefined
  const assets = resolvePath(site.index.root, 'assets')
  const isThere = pathBelow(assets, besideText) !== undefined || inOutput === undefined
  const source = isInSite ? path : freePath(isThere ? besideText : resolvePath(assets, `./${inOutput}`), name)
  const link = isThere
    ? relativeLink(besideText, source)
    : relativeLink(inOutput, target ?? pathBelow(assets, source) ?? pathBelow(top, source) ?? '')
  const url = escaped(spellLink(link, 'url', file.at()))
  const label = `\${1:${escaped(withoutExtension(nameOf(source)).replace(/[[\],"]/g, ' '))}}`
  const line = file.lineSpan(file.lineAndColumn(offset).line)
  const isBlock = file.textOf(line).trim() === ''
  const macro = isTextFile(source) ? `xref:${url}[${label}]` : `link:${url}[${label}]`
  const snippet =
    kind === 'image' ? `image:${isBlock ? ':' : ''}${url}[${label}]` : isMedia && isBlock ? `${kind}::${url}[]` : macro
  // A cross reference to a Markdown text would get the wrong extension.
  return {
    snippet: isAsciiDocFile(source) ? snippet : snippet.replace(/^xref:/, 'link:'),
    copyTo: isInSite ? undefined : source,
  }
}

/** The tag, the attribute that takes the URL, and any others. */
const TAGS: Readonly<Record<Kind, readonly [tag: string, attribute: string, others?: readonly [string, string]]>> = {
  image: ['img', 'src', ['alt', '$1']],
  video: ['video', 'src', ['controls', '']],
  audio: ['audio', 'src', ['controls', '']],
  style: ['link', 'href', ['rel', 'stylesheet']],
  script: ['script', 'src'],
  other: ['a', 'href'],
}

function intoTemplate(
  site: Site,
  document: CodeDocument,
  offset: number,
  { name, path }: Arrival,
  freePath: FreePath,
): Embedding | undefined {
  const { language, file } = document
  const assets = resolvePath(site.index.root, 'assets')
  const known = path === undefined ? undefined : (site.targets.ofSource(path) ?? pathBelow(assets, path))
  const isSource = path !== undefined && site.index.documentAt(path) !== undefined
  const kind = isSource ? 'other' : kindOfFile(name)
  const isInCode =
    document.hasTags &&
    file.text !== '' &&
    !document.isText({ start: offset, end: offset }) &&
    isInTag(document, offset)
  if (!document.isTemplate || isInCode || (known === undefined && kind !== 'image')) return undefined
  const copyTo = known === undefined ? freePath(`${assets}/images`, name) : undefined
  const target = known ?? pathBelow(assets, copyTo ?? '') ?? ''
  const quoted = escaped(spellLink(target, 'path', new SourceFile(file.path, "''").at({ start: 1, end: 1 })))
  const call = `urlBuilder.relative('${quoted}')`
  const [tag, attribute, others] = TAGS[kind]
  const label = kind === 'other' ? `\${1:${escaped(nameOf(name).replace(/['"<>&$\\]/g, ''))}}` : ''
  const isVoid = tag === 'img' || tag === 'link'
  if (language === 'markup') {
    const rest = (others ? `, ${others[0]}: '${others[1]}'` : '') + (isVoid ? '' : `, '${label}'`)
    return { snippet: `${tag} ${attribute}: ${call}${rest}`, copyTo }
  }
  const value = language === 'ejs' ? `<%= ${call} %>` : `\\\${ ${call} \\}`
  const rest = others ? ` ${others[0]}${others[1] && `="${others[1]}"`}` : ''
  return { snippet: `<${tag} ${attribute}="${value}"${rest}>${isVoid ? '' : `${label}</${tag}>`}`, copyTo }
}

/** Between two tags of code that touch, there is no text, and yet room for some. */
function isInTag({ file: { text } }: CodeDocument, offset: number): boolean {
  return offset > 0 && offset < text.length && !text.endsWith('%>', offset) && !text.startsWith('<%', offset)
}

function escaped(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&')
}
