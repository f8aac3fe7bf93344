/** Where the source sets a key that lies deep in a value. A run keeps no places, so they are looked for by name. */
import type { Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { spanInsideQuotes } from '../../groovy/types/literals'
import { listFiles } from '../../source/listing'
import { resolvePath } from '../../source/paths'
import type { Place } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import type { Site } from '../model/site'

/** @param owner the kind and the name of the outermost value, as in `data team` */
export function placesOfNestedKey(site: Site, owner: string, name: string): Place[] {
  const kind = owner.slice(0, owner.indexOf(' '))
  const outermost = owner.slice(kind.length + 1)
  if (kind === 'data') return placesInData(site, outermost, name)
  const documents = [...site.index.code.values()].filter(({ role }) => role === 'loose')
  const within = documents.flatMap((document) =>
    settersIn(document, document.parsed.program, outermost).flatMap(({ setter }) => settersIn(document, setter, name)),
  )
  const anywhere = (): Setting[] => documents.flatMap((document) => settersIn(document, document.parsed.program, name))
  return (within.length > 0 ? within : anywhere()).map(({ place }) => place)
}

interface Setting {
  readonly setter: Node
  /** Of the key. */
  readonly place: Place
}

function settersIn({ file }: CodeDocument, root: Node, name: string): Setting[] {
  const settings: Setting[] = []
  walk(root, (setter) => {
    const key = keysOf(setter).find((each) => each && file.textOf(spanInsideQuotes(file, each)) === name)
    if (key) settings.push({ setter, place: file.at(spanInsideQuotes(file, key)) })
  })
  return settings
}

/** In a sitemap, both `cover 'a.png'` and `book('Soil') { }` make a key. */
function keysOf(node: Node): (Node | undefined)[] {
  if (node.kind === 'entry') return [node.key]
  if (node.kind === 'assignment') return [node.target]
  if (node.kind !== 'call' || node.target) return []
  return node.args.length > 1 && node.args[0].kind === 'string' ? [node.args[0]] : [node.name]
}

/** A key of JSON or of YAML. */
const DATA_KEY = /(?:^|[{,])[ \t-]*["']?([^\n"':{},#]+)["']?[ \t]*:/dgm

function placesInData({ index }: Site, outermost: string, name: string): Place[] {
  const folder = resolvePath(index.root, 'data')
  return listFiles(index.fileSystem, folder).paths.flatMap((path) => {
    const [first, ...deeper] = path.replace(/\.\w+$/, '').split('/')
    const file = first === outermost ? index.read(`${folder}/${path}`) : undefined
    if (!file) return []
    if (deeper.includes(name)) return [file.at()]
    const [start, end] = [...file.text.matchAll(DATA_KEY)].find((match) => match[1] === name)?.indices?.[1] ?? []
    return start === undefined || end === undefined ? [] : [file.at({ start, end })]
  })
}
