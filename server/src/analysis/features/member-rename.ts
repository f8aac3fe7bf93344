/** Groovy's values need no types, so a member is renamed only where each use of its name can be accounted for. */
import { ListClass, MapClass } from '../../groovy/runtime/core-classes'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { accessorName } from '../../groovy/runtime/members'
import type { Expression, Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { declarationsOf } from '../../groovy/types/declarations'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import { propertyBehind, type Member } from '../../groovy/types/member'
import { constructorsOf } from '../../groovy/types/members-of'
import { asInstanceOf, type InstanceType } from '../../groovy/types/type'
import type { Reference } from '../../groovy/types/typed-program'
import type { Place, Span } from '../../source/source-file'
import type { Edit } from '../edits'
import type { CodeDocument } from '../index/code-document'
import type { Site } from '../model/site'
import { writtenString } from '../paths/written-strings'
import { holds } from './occurrences'

const ACCESSOR_PREFIXES = ['get', 'set', 'is'] as const
/** Groovy, or the library, calls these by their names. */
const CALLED_BY_NAME =
  /^(?:call|plus|minus|multiply|div|mod|power|and|or|xor|negative|positive|next|previous|leftShift|rightShift|getAt|putAt|get|set|isCase|asType|asBoolean|iterator|methodMissing|propertyMissing|getProperty|setProperty|invokeMethod|compareTo|compare|hasNext|writeTo|close|run|main|setUp|tearDown)$/

/** A member under all its names, in its class and in those that override it. */
export class MemberFamily {
  /** The name of the property where the member is one, or its getter or setter. */
  private readonly stem: string
  /** What each spelling has before the stem. */
  private readonly prefixes: ReadonlyMap<string, (typeof ACCESSOR_PREFIXES)[number] | undefined>
  private readonly classes: ReadonlySet<GroovyClass>
  /** What stands in the way, as a sentence; `undefined` where nothing does. */
  readonly obstacle: string | undefined
  private readonly uses: Place[] = []

  constructor(
    private readonly site: Site,
    private readonly member: Member,
  ) {
    this.stem = propertyBehind(member) ?? member.name
    const hasAccessors = member.form === 'property' || this.stem !== member.name
    const accessors = hasAccessors
      ? ACCESSOR_PREFIXES.map((prefix) => [accessorName(prefix, this.stem), prefix] as const)
      : []
    this.prefixes = new Map([[this.stem, undefined], ...accessors])
    this.classes = this.relativesOf(member.owner)
    this.obstacle = this.findUses()
  }

  /** Why it cannot get that name; `undefined` where it can. */
  conflictOver(newName: string): string | undefined {
    const stem = this.stemOf(newName)
    if (stem === undefined) return `A getter or setter needs a name such as '${this.member.name}'.`
    const names = [...this.prefixes.values()].map((prefix) => (prefix ? accessorName(prefix, stem) : stem))
    const owner = [...this.classes].find((type) => names.some((name) => declarationsOf(type).named(name).length > 0))
    const isHidden = this.uses.some(({ file, span }) => {
      const document = this.site.index.code.get(file.path) as CodeDocument
      const typed = this.site.typed(document)
      const isBare = typed.references.some(
        (each) => each.span.start === span.start && !each.receiver && each.use !== 'declaration',
      )
      const { locals, variables } = typed.scopeAt(span.end)
      return isBare && (locals.some(({ name }) => name === stem) || variables?.key(stem) !== undefined)
    })
    if (owner) return `${owner.simpleName} has a '${newName}' already.`
    return isHidden ? `'${stem}' has a meaning already where the member is used.` : undefined
  }

  edits(newName: string): Edit[] {
    const stem = this.stemOf(newName) as string
    return this.uses.map((place) => {
      const prefix = this.prefixes.get(place.file.textOf(place.span))
      return { place, text: prefix ? accessorName(prefix, stem) : stem }
    })
  }

  private stemOf(newName: string): string | undefined {
    return this.stem === this.member.name ? newName : propertyBehind({ ...this.member, name: newName })
  }

  /** Two classes that share a subclass or a superclass with the member have to change together. */
  private relativesOf(owner: GroovyClass): Set<GroovyClass> {
    const relatives = new Set([owner])
    const all = this.site.classes.userClasses()
    for (const type of relatives) {
      for (const other of all) if (other.isSubtypeOf(type)) relatives.add(other)
      for (const ancestor of type.ancestors) if (this.declares(ancestor)) relatives.add(ancestor)
    }
    return relatives
  }

  private declares(type: GroovyClass): boolean {
    return [...this.prefixes.keys()].some((name) => declarationsOf(type).named(name).length > 0)
  }

  private findUses(): string | undefined {
    const { name, form, owner } = this.member
    const inherited = [...this.classes].find((type) => type.isBuiltIn)
    if (inherited) return `'${name}' belongs to ${inherited.simpleName}, which is built in.`
    if (owner.form === 'enum' && this.member.isStatic && form === 'property') {
      return `The uses of '${name}' cannot all be found, since the name of an enum's constant is its value too.`
    }
    if (form === 'constructor') return 'Rename the class, and its constructors follow.'
    if (form === 'method' && CALLED_BY_NAME.test(name)) return `Groovy itself calls '${name}' by its name.`
    const names = [...this.prefixes.keys()].map((each) => each.replaceAll('$', '\\$'))
    const word = new RegExp(`(?<![\\p{L}\\p{N}_])(?:${names.join('|')})(?![\\p{L}\\p{N}_])`, 'gu')
    for (const document of this.site.index.code.values()) {
      const spans = Array.from(document.file.text.matchAll(word), ({ 0: found, index }) => ({
        start: index,
        end: index + found.length,
      }))
      const doubtful = spans.find((span) => !this.accountFor(document, span)) ?? this.computedUseIn(document)
      if (!doubtful) continue
      const line = `${this.site.shown(document.file.path)}:${document.file.lineAndColumn(doubtful.start).line}`
      return `The uses of '${name}' cannot all be found: ${line} may or may not mean that of ${owner.simpleName}. Give the value there a type.`
    }
    return undefined
  }

  /** Whether it is certainly a use, which is then noted, or certainly none. */
  private accountFor(document: CodeDocument, span: Span): boolean {
    const { program, problems } = document.parsed
    if (problems.length > 0) return false
    if (document.isText(span) || program.comments.some((comment) => holds(comment, span.start))) return true
    if (document.parsed.shorthands?.has(span.start) || isInAnonymousClass(document, span)) return false
    const references = this.site.typed(document).references.filter((each) => each.span.start === span.start)
    if (references.some((reference) => this.isOwn(reference))) return this.uses.push(document.file.at(span)) > 0
    if (references.length > 0) return references.every((reference) => this.isOther(reference, document))
    const [node, parent] = document.nodesAt(span.start + 1)
    if (node.kind !== 'string') return node.kind !== 'import' || !node.isStatic
    if (parent.kind === 'entry' && parent.key === node) return !this.mayFillObject(document, span)
    if (document.nodesAt(span.start + 1).some(({ kind }) => kind === 'annotation')) return false
    // A string that is just the name may be used to look the member up.
    return !this.prefixes.has(writtenString(document, node)?.value ?? '')
  }

  private isOwn({ resolution }: Reference): boolean {
    return resolution.kind === 'member' && resolution.members.some(({ owner }) => this.includes(owner))
  }

  /** A file's classes are read anew with each of its versions, so they are told by their names. */
  private includes({ name }: GroovyClass): boolean {
    return [...this.classes].some((type) => type.name === name)
  }

  private isOther({ resolution, receiver, use, node }: Reference, document: CodeDocument): boolean {
    if (resolution.kind === 'unknown') {
      const isTag = document.language === 'markup' && use === 'call' && !receiver && node.kind === 'call'
      const isOfOtherClass =
        receiver?.kind === 'instance' &&
        !receiver.isGuess &&
        ![...this.classes].some((type) => type.isSubtypeOf(receiver.of))
      return (isTag && this.member.form === 'property') || isOfOtherClass
    }
    return !(receiver?.kind === 'instance' && receiver.isGuess && resolution.kind === 'member')
  }

  /** As in `[name: 'a'] as Tool`, `Tool tool = [name: 'a']`, or the result of a method that gives a Tool. */
  private mayFillObject(document: CodeDocument, span: Span): boolean {
    const { classNames } = this.site.typed(document)
    const nodes = document.nodesAt(span.start + 1)
    return nodes.some((node) => {
      const isTyped = node.kind === 'cast' || node.kind === 'new' || node.kind === 'variable' || node.kind === 'field'
      const written = isTyped ? node.type : node.kind === 'method' && node.returnType
      const type = written ? classNames.find(written.name.text) : undefined
      return type !== undefined && this.includes(type)
    })
  }

  /** `tool."$key"`, `tool[key]`, `new Tool(values)`, `values as Tool` and JSON may mean any property. */
  private computedUseIn(document: CodeDocument): Span | undefined {
    const typed = this.site.typed(document)
    const isProperty = this.prefixes.size > 1
    const isOurs = (value: Node | undefined): boolean => {
      const type = value && typed.typeOf(value as Expression)
      const isContainer = type && (asInstanceOf(type, MapClass) ?? asInstanceOf(type, ListClass))
      return type?.kind === 'instance' && this.includes(type.of) && !isContainer
    }
    function isComputed(node: Node): boolean {
      if (node.kind === 'call' && node.name.kind !== 'string') return isOurs(node.target)
      if (!isProperty) return false
      if (node.kind === 'index') return isOurs(node.target)
      if (node.kind === 'cast')
        return node.form === 'as' && node.value.kind !== 'map' && isOurs(node) && !isOurs(node.value)
      if (node.kind === 'property') return (stringIn(node.name) ?? 'properties') === 'properties' && isOurs(node.target)
      if (node.kind === 'call') return /^(?:toJson|stringify)$/.test(nameOfCall(node) ?? '') && node.args.some(isOurs)
      if (node.kind !== 'new' || node.args.length !== 1 || !isOurs(node)) return false
      const { of } = typed.typeOf(node) as InstanceType
      return constructorsOf(of).length === 0 && node.args[0].kind !== 'entry' && node.args[0].kind !== 'map'
    }
    let found: Span | undefined
    walk(typed.program, (node) => void (found ??= isComputed(node) ? node : undefined))
    return found
  }
}

/** What such a class overrides is not known. */
function isInAnonymousClass(document: CodeDocument, { start }: Span): boolean {
  const [member, owner] = document.nodesAt(start + 1)
  return (member.kind === 'method' || member.kind === 'field') && owner.kind === 'class' && owner.name.text === ''
}
