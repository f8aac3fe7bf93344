/**
 * Reads the YAML that people and programs commonly write straight into data. The `yaml` package makes tokens and nodes
 * of all of it first, which takes over ten times the time and a hundred times the size of the file in memory.
 */
import { Anchors } from '../../source/yaml/anchors'
import { duplicateKeyAt, YamlFault } from '../../source/yaml/yaml-fault'
import { isList, isListOrMap, type Data } from './data'
import { parseYaml } from './yaml'
import { BLOCK_KEY, DASH, FLOW_KEY, giveUp, Uncommon, unquoted, YamlScanner } from './yaml-scanner'

const CONTROL_CHARACTER = /[\0-\x08\x0b-\x1f\ufeff]/ // eslint-disable-line no-control-regex
const DOCUMENT_START = /---(?=[ \n])/y
const DOCUMENT_END = /\n\.\.\.\n*$/
const DOCUMENT_MARKER = /^(?:---|\.\.\.)(?![^ \t\n])/m
const ANCHOR = / *&[\w.-]+(?=[ \n])/y
const ANCHOR_OR_ALIAS = /[\s[{,:][&*]\S/
const ALIAS = /\*[\w.-]+(?![^ \n,\]}])/y

/** `undefined` where the package has to read all of it, as for directives and faults of syntax. Other faults are thrown. */
export function readCommonYaml(source: string): Data | undefined {
  const text = source.replace(/\r\n?/g, '\n').replace(DOCUMENT_END, '\n')
  if (CONTROL_CHARACTER.test(text)) return undefined
  try {
    return new Reader(new YamlScanner(text)).document()
  } catch (error) {
    if (error instanceof Uncommon || error instanceof RangeError) return undefined
    if (!(error instanceof YamlFault)) throw error
    const { start, end } = error.span
    throw new YamlFault(error.message, { start: offsetIn(source, start), end: offsetIn(source, end) })
  }
}

function offsetIn(source: string, offsetWithoutReturns: number): number {
  let offset = offsetWithoutReturns
  for (const { index } of source.matchAll(/\r\n/g)) if (index < offset) offset++
  return offset
}

/** `parent` is the column of the block collection that holds a value. A block value leaves the scanner at what follows. */
class Reader {
  private readonly anchors = new Anchors<Data>()
  /** Once a value has turned out not to be readable by itself. */
  private needsWhole = false

  constructor(private readonly scanner: YamlScanner) {}

  document(): Data {
    const { scanner } = this
    scanner.skipEmptyLines()
    if (scanner.indent === 0 && scanner.skip(DOCUMENT_START)) scanner.endLine()
    if (DOCUMENT_MARKER.test(scanner.text.slice(scanner.position))) giveUp()
    const data = this.blockCollection() ?? (/[[{]/.test(scanner.character) ? this.inline(-1) : giveUp())
    return scanner.indent < 0 ? data : giveUp()
  }

  private blockCollection(): Data | undefined {
    if (this.scanner.isAt(DASH)) return this.blockList()
    return this.scanner.isAt(BLOCK_KEY) ? this.blockMap() : undefined
  }

  private blockList(): Data {
    const { scanner } = this
    const { column } = scanner
    const items: Data[] = []
    do {
      scanner.position++
      items.push(this.blockValue(column, false))
    } while (scanner.indent === column && scanner.isAt(DASH))
    return scanner.indent > column ? giveUp() : this.counted(items)
  }

  private blockMap(): Data {
    const { scanner } = this
    const { column } = scanner
    const pairs = new Pairs()
    do pairs.add(scanner.position, scanner.key(BLOCK_KEY), () => this.blockValue(column, true))
    while (scanner.indent === column)
    return scanner.indent > column ? giveUp() : this.counted(pairs.map)
  }

  /** What follows a dash or a colon. The package gets only the values that need it, so one tag does not slow a file. */
  private blockValue(parent: number, isInMap: boolean): Data {
    const start = this.scanner.position
    try {
      return this.commonValue(parent, isInMap)
    } catch (error) {
      if (!(error instanceof Uncommon) || this.needsWhole) throw error
      const lines = this.scanner.linesOfValue(start, parent, isInMap)
      const piece = ' '.repeat(parent) + (isInMap ? 'key:' : '-') + lines
      const { data } = ANCHOR_OR_ALIAS.test(lines) ? { data: null } : parseYaml(piece)
      const values = isListOrMap(data) ? [...data.values()] : []
      this.needsWhole = values.length !== 1
      return this.needsWhole ? giveUp() : this.countedInDepth(values[0])
    }
  }

  private commonValue(parent: number, isInMap: boolean): Data {
    const { scanner } = this
    const anchor = this.anchor()
    return this.anchors.define(anchor, () => {
      const end = scanner.position
      const isBelow = scanner.skipLineEnd()
      if (isBelow && scanner.indent <= parent) {
        return isInMap && scanner.indent === parent && scanner.isAt(DASH) ? this.blockList() : this.counted(null)
      }
      scanner.skipSpaces()
      const collection = isBelow || (!isInMap && anchor === undefined) ? this.blockCollection() : undefined
      if (collection) return collection
      // After a comment, the package judges the indentation of a scalar in a way of its own.
      if (isBelow && scanner.text.slice(end, scanner.position).includes('#')) giveUp()
      return this.inline(parent, anchor)
    })
  }

  private inline(parent: number, anchor?: string): Data {
    const { scanner } = this
    if (scanner.character === '|' || scanner.character === '>') return this.counted(scanner.blockScalar(parent))
    const value = this.delimited(parent, anchor, true)
    if (value === undefined) return this.counted(scanner.plainInBlock(parent))
    scanner.endLine()
    return value
  }

  /** An alias, a quoted string or a collection in brackets; `undefined` at anything else. */
  private delimited(parent: number, anchor: string | undefined, isOutermost: boolean): Data | undefined {
    const { scanner } = this
    const { character, position: start } = scanner
    if (character === '"' || character === "'") return this.counted(scanner.quoted(parent))
    if (character === '[') {
      const items: Data[] = []
      this.eachInFlow(']', parent, isOutermost, () => items.push(this.flowValue(parent)))
      return this.counted(items)
    }
    if (character === '{') {
      const pairs = new Pairs()
      const readValue = (): Data => this.flowValue(parent)
      this.eachInFlow('}', parent, isOutermost, () => pairs.add(scanner.position, scanner.key(FLOW_KEY), readValue))
      return this.counted(pairs.map)
    }
    const alias = character === '*' && anchor === undefined ? scanner.take(ALIAS) : undefined
    return alias && this.anchors.resolve(alias.slice(1), { start, end: scanner.position })
  }

  private eachInFlow(closing: string, parent: number, isOutermost: boolean, readItem: () => void): void {
    const { scanner } = this
    const outdented = isOutermost ? closing : undefined
    scanner.position++
    this.skipGap(parent, outdented)
    while (scanner.character !== closing) {
      readItem()
      this.skipGap(parent, outdented)
      if (scanner.character === closing) break
      if (scanner.character !== ',') giveUp()
      scanner.position++
      this.skipGap(parent, outdented)
    }
    scanner.position++
  }

  private flowValue(parent: number): Data {
    this.skipGap(parent)
    const anchor = this.anchor()
    this.scanner.skipSpaces()
    return this.anchors.define(anchor, () => {
      const value = this.delimited(parent, anchor, false)
      return value === undefined ? this.counted(this.scanner.plainInFlow()) : value
    })
  }

  /** @param outdented the one character that may stand in the parent's column */
  private skipGap(parent: number, outdented?: string): void {
    const { scanner } = this
    const start = scanner.position
    if (!scanner.skipLineEnd()) return scanner.skipSpaces()
    if (scanner.indent <= parent && (scanner.indent < parent || scanner.character !== outdented)) giveUp()
    // The package takes a comment in the first column for one that clings to the value before it.
    if (scanner.text.slice(start, scanner.position).includes('\n#')) giveUp()
  }

  private anchor(): string | undefined {
    return this.scanner.take(ANCHOR)?.trimStart().slice(1)
  }

  private countedInDepth(value: Data): Data {
    if (isListOrMap(value)) for (const member of value.values()) this.countedInDepth(member)
    return this.counted(value)
  }

  private counted(value: Data): Data {
    this.anchors.count(value)
    return value
  }
}

/** A map's own keys win over those that `<<` merges into it, and earlier merged ones over later ones. */
class Pairs {
  readonly map = new Map<string, Data>()
  /** Until a merge, these are the keys of the map. */
  private ownKeys: Set<string> | undefined

  add(start: number, typedKey: string, readValue: () => Data): void {
    const key = unquoted(typedKey)
    if ((this.ownKeys ?? this.map).has(key)) throw duplicateKeyAt(start)
    if (typedKey === '<<') this.merge(readValue())
    else this.map.set(key, readValue())
    this.ownKeys?.add(key)
  }

  private merge(value: Data): void {
    this.ownKeys = new Set(this.map.keys())
    for (const source of isList(value) ? value : [value]) {
      if (!(source instanceof Map)) giveUp()
      for (const [key, member] of source) if (!this.map.has(key)) this.map.set(key, member)
    }
  }
}
