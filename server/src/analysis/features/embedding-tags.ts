/** The tag of a template for a file that is pasted or dropped. */
import { nameOf, pathBelow, resolvePath } from '../../source/paths'
import { SourceFile } from '../../source/source-file'
import { spellLink } from '../html/spelling'
import type { CodeDocument } from '../index/code-document'
import { inSnippet, kindOfFile, type Arrival, type Embedding, type FileKind, type Landing } from './embedded-files'

interface Tag {
  readonly name: string
  /** The one that takes the URL. */
  readonly attribute: string
  readonly other?: readonly [name: string, value: string]
  /** `undefined` for a tag that has no end. */
  readonly content?: string
}

const TAGS: Readonly<Record<Exclude<FileKind, 'other'>, Tag>> = {
  image: { name: 'img', attribute: 'src', other: ['alt', '$1'] },
  video: { name: 'video', attribute: 'src', other: ['controls', ''], content: '' },
  audio: { name: 'audio', attribute: 'src', other: ['controls', ''], content: '' },
  style: { name: 'link', attribute: 'href', other: ['rel', 'stylesheet'] },
  script: { name: 'script', attribute: 'src', content: '' },
}

export function tagFor({ name, path }: Arrival, document: CodeDocument, landing: Landing): Embedding | undefined {
  const { site, offset, freePath } = landing
  const assets = resolvePath(site.index.root, 'assets')
  const known = path === undefined ? undefined : (site.targets.ofSource(path) ?? pathBelow(assets, path))
  const kind = kindOfFile(known ?? name)
  if (!document.isTemplate || isInCode(document, offset) || (known === undefined && kind !== 'image')) return undefined

  const copyTo = known === undefined ? freePath(`${assets}/images`, name) : undefined
  const inQuotes = new SourceFile(document.file.path, "''").at({ start: 1, end: 1 })
  const target = spellLink(known ?? `images/${nameOf(copyTo ?? name)}`, 'path', inQuotes)
  const label = `\${1:${inSnippet(nameOf(known ?? name).replace(/['"<>&$\\]/g, ''))}}`
  const tag = kind === 'other' ? { name: 'a', attribute: 'href', content: label } : TAGS[kind]
  const call = `urlBuilder.relative('${inSnippet(target)}')`
  const isInAttribute =
    document.hasTags && /\s[\w-]+=["']$/.test(document.file.text.slice(Math.max(0, offset - 40), offset))
  return { snippet: isInAttribute ? valueOf(call, document) : snippetOf(tag, call, document), copyTo }
}

function valueOf(call: string, { language }: CodeDocument): string {
  return language === 'ejs' ? `<%= ${call} %>` : `\\\${ ${call} \\}`
}

function snippetOf({ name, attribute, other, content }: Tag, call: string, document: CodeDocument): string {
  if (document.language === 'markup') {
    const args = [`${attribute}: ${call}`, other && `${other[0]}: '${other[1]}'`, content?.replace(/^.*$/, "'$&'")]
    return `${name} ${args.filter(Boolean).join(', ')}`
  }
  const value = valueOf(call, document)
  const rest = other ? ` ${other[0]}${other[1] && `="${other[1]}"`}` : ''
  return `<${name} ${attribute}="${value}"${rest}>${content === undefined ? '' : `${content}</${name}>`}`
}

/** At either end of the file, and between two tags that touch, there is no text, and yet room for some. */
function isInCode(document: CodeDocument, offset: number): boolean {
  const { text } = document.file
  const isBetween =
    offset === 0 || offset === text.length || text.endsWith('%>', offset) || text.startsWith('<%', offset)
  return document.hasTags && !isBetween && !document.isText({ start: offset, end: offset })
}
