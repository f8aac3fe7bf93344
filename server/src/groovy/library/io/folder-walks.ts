/** Groovy's ways through a folder, for File and Path alike. Entries come in the order of their names. */
import { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { declare, method, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { defineEnum, type EnumConstant } from '../../runtime/enums'
import { isCase } from '../../runtime/equality'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { arrayOf } from '../../runtime/iteration'
import { toInt, type GroovyNumber } from '../../runtime/number'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { FileClass, GroovyFile, PathClass, type Location } from './file'

defineEnum('groovy.io.FileType', 'Which entries of a folder count.', ['FILES', 'DIRECTORIES', 'ANY'])
const VisitResultClass = defineEnum('groovy.io.FileVisitResult', 'How `traverse` goes on.', [
  'CONTINUE',
  'SKIP_SIBLINGS',
  'SKIP_SUBTREE',
  'TERMINATE',
])

export function entriesOf(folder: Location): Location[] {
  const children = folder.children()
  if (children) return children
  if (!folder.status) (folder instanceof GroovyFile ? folder.at(folder.rootedPath) : folder).raiseMissing()
  return raise(IllegalArgumentException, `The provided File object is not a directory: ${folder.rootedPath}`)
}

/** Each folder comes before what is in it. */
export function* descendantsOf(folder: Location, depth = Infinity): Iterable<Location> {
  if (depth <= 0) return
  for (const entry of entriesOf(folder)) {
    yield entry
    if (entry.isFolder) yield* descendantsOf(entry, depth - 1)
  }
}

function isOfType(entry: Location, type = 'ANY'): boolean {
  return type === 'ANY' || entry.isFolder === (type === 'DIRECTORIES')
}

function visit(entries: Iterable<Location>, type: string | undefined, action: Closure): void {
  for (const entry of entries) if (isOfType(entry, type)) action.call(entry)
}

function matchingEntries(folder: Location, nameFilter: Value): Location[] {
  return entriesOf(folder).filter((entry) => isCase(nameFilter, entry.name))
}

class Traversal {
  constructor(
    private readonly options: GroovyMap,
    private readonly action: Closure | undefined,
  ) {}

  start(root: Location): void {
    const { options } = this
    const outcome = isTruthy(options.lookUp('preRoot')) ? this.callOption('preDir', root) : undefined
    if (outcome === 'TERMINATE' || outcome === 'SKIP_SUBTREE') return
    const maxDepth = toInt((options.lookUp('maxDepth') ?? -1) as GroovyNumber)
    if (!this.walk(root, maxDepth)) return
    if (isTruthy(options.lookUp('visitRoot')) && this.visit(root) === 'TERMINATE') return
    if (isTruthy(options.lookUp('postRoot'))) this.callOption('postDir', root)
  }

  /** False once a closure has asked to end it all. */
  private walk(folder: Location, depth: number): boolean {
    const sort = this.options.lookUp('sort')
    const entries = sort === null ? entriesOf(folder) : arrayOf(invoke(entriesOf(folder), 'sort', [sort]))
    for (const entry of entries as Location[]) {
      let outcome = this.visit(entry)
      if (entry.isFolder && depth !== 0 && !endsFolder(outcome)) outcome = this.descend(entry, depth - 1)
      if (endsFolder(outcome)) return outcome !== 'TERMINATE'
    }
    return true
  }

  private descend(folder: Location, depth: number): string | undefined {
    const outcome = this.callOption('preDir', folder)
    if (endsFolder(outcome)) return outcome
    if (outcome !== 'SKIP_SUBTREE' && !this.walk(folder, depth)) return 'TERMINATE'
    return this.callOption('postDir', folder)
  }

  private visit(entry: Location): string | undefined {
    const fits = (option: string, subject: Value): boolean | undefined => {
      const filter = this.options.lookUp(option)
      return filter === null ? undefined : isCase(filter, subject)
    }
    const isWanted =
      isOfType(entry, (this.options.lookUp('type') as EnumConstant | null)?.name) &&
      (fits('filter', entry) ?? true) &&
      (fits('nameFilter', entry.name) ?? true) &&
      !fits('excludeFilter', entry) &&
      !fits('excludeNameFilter', entry.name)
    if (!isWanted) return undefined
    return this.action ? outcomeOf(this.action.call(entry)) : this.callOption('visit', entry)
  }

  private callOption(option: string, entry: Location): string | undefined {
    const closure = this.options.lookUp(option)
    return closure instanceof Closure ? outcomeOf(closure.call(entry)) : undefined
  }
}

function outcomeOf(result: Value): string | undefined {
  const constant = result as Partial<EnumConstant> | null
  return constant?.enumClass === VisitResultClass ? constant.name : undefined
}

function endsFolder(outcome: string | undefined): boolean {
  return outcome === 'TERMINATE' || outcome === 'SKIP_SIBLINGS'
}

const members = (): Declaration[] => [
  method(
    'void eachFile(FileType type = ANY, {Self -> void} action)',
    'Calls the closure with each entry of the folder.',
    (self: Location, type: EnumConstant | undefined, action: Closure) => visit(entriesOf(self), type?.name, action),
  ),
  method(
    'void eachFileRecurse(FileType type = ANY, {Self -> void} action)',
    'Calls the closure with all that is below the folder.',
    (self: Location, type: EnumConstant | undefined, action: Closure) => visit(descendantsOf(self), type?.name, action),
  ),
  method(
    'void eachFileMatch(FileType type = ANY, Object nameFilter, {Self -> void} action)',
    'Calls the closure with each entry whose name fits, as in a `case`.',
    (self: Location, type: EnumConstant | undefined, nameFilter: Value, action: Closure) =>
      visit(matchingEntries(self, nameFilter), type?.name, action),
  ),
  method(
    'void eachDir({Self -> void} action)',
    'Calls the closure with each folder in this one.',
    (self: Location, action: Closure) => visit(entriesOf(self), 'DIRECTORIES', action),
  ),
  method(
    'void eachDirRecurse({Self -> void} action)',
    'Calls the closure with each folder below this one.',
    (self: Location, action: Closure) => visit(descendantsOf(self), 'DIRECTORIES', action),
  ),
  method(
    'void eachDirMatch(Object nameFilter, {Self -> void} action)',
    'Calls the closure with each folder whose name fits.',
    (self: Location, nameFilter: Value, action: Closure) =>
      visit(matchingEntries(self, nameFilter), 'DIRECTORIES', action),
  ),
  method(
    'void traverse(Map<String, Object> options = [:], {Self -> Object} action)',
    'Goes through all that is below, with options such as `type`, `nameFilter`, `maxDepth` and `preDir`.',
    (self: Location, options: GroovyMap | undefined, action: Closure) =>
      new Traversal(options ?? new GroovyMap(), action).start(self),
  ),
  method(
    'void traverse(Map<String, Object> options)',
    'Goes through all that is below, calling the option `visit`.',
    (self: Location, options: GroovyMap) => new Traversal(options, undefined).start(self),
  ),
  method('long directorySize()', 'The bytes of all the files below the folder.', (self: Location) =>
    BigInt([...descendantsOf(self)].reduce((sum, { status }) => sum + (status?.kind === 'file' ? status.size : 0), 0)),
  ),
]

for (const type of [FileClass, PathClass]) declare(type, members)
