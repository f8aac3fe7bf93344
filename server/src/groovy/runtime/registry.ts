/** The built-in classes, by name. Users' classes belong to the loader of their project. */
import { GroovyClass, type ClassForm } from './groovy-class'
import type { DynamicMembers } from './members'
import { isTypeVariable } from './signature'
import type { Value } from './value'

interface ClassOptions<Self> {
  readonly form?: ClassForm
  readonly isAbstract?: boolean
  /** A supertype can come with its type arguments: `[CollectionClass, '<T>']`. */
  readonly extends?: Supertype
  readonly implements?: readonly Supertype[]
  readonly dynamic?: DynamicMembers<Self>
  readonly represent?: (value: Value) => Value
}

type Supertype = GroovyClass | readonly [GroovyClass, string]

const byName = new Map<string, GroovyClass>()
const bySimpleName = new Map<string, GroovyClass[]>()

/** @param declaration such as `java.util.Map<K, V>` or `java.util.Map$Entry<K, V>` */
export function defineClass<Self = never>(
  declaration: string,
  documentation: string,
  options: ClassOptions<Self> = {},
): GroovyClass {
  const [name, ...typeParameters] = declaration.split(/[<>, ]+/).filter((word) => word !== '')
  const type = new GroovyClass(name, options.form ?? 'class')
  const classOf = (supertype: Supertype): GroovyClass => (supertype instanceof GroovyClass ? supertype : supertype[0])
  type.isBuiltIn = true
  type.documentation = documentation
  type.typeParameters = typeParameters
  type.isAbstract = options.isAbstract ?? type.isInterface
  const implicitSuperclass = type.isInterface ? undefined : GroovyClass.root
  type.superclass = options.extends ? classOf(options.extends) : implicitSuperclass
  type.interfaces = options.implements?.map(classOf) ?? []
  type.genericSupertypes = [options.extends, ...(options.implements ?? [])].flatMap((supertype) =>
    !supertype || supertype instanceof GroovyClass ? [] : [supertype[0].name + supertype[1]],
  )
  type.dynamic = options.dynamic as DynamicMembers<Value> | undefined
  type.represent = options.represent
  register(name, type)
  return type
}

/** Lets a class be found under a second qualified name, as where a package was renamed between versions. */
export function defineAlias(name: string, type: GroovyClass): void {
  register(name, type)
}

function register(name: string, type: GroovyClass): void {
  const dotted = name.replaceAll('$', '.')
  if (byName.has(dotted)) throw new Error(`The class ${name} is defined twice.`)
  byName.set(dotted, type)
  const simpleName = dotted.slice(dotted.lastIndexOf('.') + 1)
  bySimpleName.set(simpleName, [...(bySimpleName.get(simpleName) ?? []), type])
  if (name.includes('$')) byName.get(dotted.slice(0, dotted.lastIndexOf('.')))?.nested.set(simpleName, type)
}

/** @param name qualified, with `.` before a nested class */
export function builtInClass(name: string): GroovyClass | undefined {
  return byName.get(name)
}

export function builtInClasses(): ReadonlyMap<string, GroovyClass> {
  return byName
}

/** The class that a name means in a signature of `owner`: where several share it, that of the nearest package. */
export function classInSignature(name: string, owner: GroovyClass): GroovyClass {
  if (isTypeVariable(name)) return GroovyClass.root
  const simpleName = name.slice(name.lastIndexOf('.') + 1)
  const candidates = (bySimpleName.get(simpleName) ?? []).filter(
    (type) => simpleName === name || `.${type.name.replaceAll('$', '.')}`.endsWith(`.${name}`),
  )
  const [nearest] = candidates.sort((a, b) => sharedLength(b.name, owner.name) - sharedLength(a.name, owner.name))
  if (!nearest) throw new Error(`A signature of ${owner.name} names the unknown class ${name}.`)
  return nearest
}

function sharedLength(a: string, b: string): number {
  const [first, second] = [a.split('.'), b.split('.')]
  const difference = first.findIndex((word, index) => word !== second[index])
  return difference < 0 ? first.length : difference
}
