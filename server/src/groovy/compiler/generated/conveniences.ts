/** `@Singleton`, `@Delegate`, `@AutoClone`, `copyWith` and the logging annotations. */
import { lazy } from '../../../source/lazy'
import { Logger } from '../../library/language/logging'
import { GroovyMap } from '../../runtime/collections'
import { CloneableClass, isInstance, MapClass, ObjectClass } from '../../runtime/core-classes'
import { invoke } from '../../runtime/dispatch'
import { currentHost } from '../../runtime/host'
import { instantiate, shallowCopyOf } from '../../runtime/instantiation'
import { accessorName, type Field, type Method } from '../../runtime/members'
import { instanceTableOf } from '../../runtime/method-table'
import { readField, writeField } from '../../runtime/properties'
import type { UserObject, Value } from '../../runtime/value'
import { annotationOf } from '../annotations'
import { parameter, type ClassAssembly } from '../class-assembly'
import { fieldDeclarationsOf } from '../link-classes'
import { asMap, fieldsChosenBy } from './members-in-use'

const LOG_ANNOTATIONS = ['Slf4j', 'Log', 'Log4j', 'Log4j2', 'Commons']

export function addConveniences(assembly: ClassAssembly): void {
  const { type, definition } = assembly
  const { declaration } = definition
  const addConstant = (name: string, value: () => Value): void =>
    assembly.generate(accessorName('get', name), [], shared(lazy(value)), { isStatic: true, propertyName: name })

  const singleton = annotationOf(declaration, 'Singleton')
  if (singleton) addConstant(singleton.text('property') ?? 'instance', () => instantiate(type, []))
  for (const options of LOG_ANNOTATIONS.map((name) => annotationOf(declaration, name))) {
    if (options) addConstant(options.text('value') ?? 'log', () => new Logger(type.name))
  }
  if (annotationOf(declaration, 'AutoClone')) assembly.generate('clone', [], deepClone)
  if ((annotationOf(declaration, 'Immutable') ?? annotationOf(declaration, 'RecordOptions'))?.flag('copyWith')) {
    assembly.generate('copyWith', [parameter('changes', MapClass)], (self: Value, changes: GroovyMap) =>
      instantiate(type, [new GroovyMap([...asMap(self, fieldsChosenBy(type, undefined)), ...changes])]),
    )
  }
  for (const node of fieldDeclarationsOf(definition)) {
    const field = type.fields.get(node.name.text)
    const options = annotationOf(node, 'Delegate')
    if (!field || !options) continue
    const isWanted = (name: string): boolean =>
      (options.names('includes')?.includes(name) ?? true) && !options.names('excludes')?.includes(name)
    type.addMethods(() => delegatingMethods(field).filter(({ name }) => isWanted(name)))
  }
}

function shared(value: () => Value): () => Value {
  return () => {
    currentHost().noteUnrepeatable()
    return value()
  }
}

function deepClone(self: UserObject): Value {
  const copy = shallowCopyOf(self)
  for (const field of self.groovyClass.ancestors.flatMap((ancestor) => [...ancestor.fields.values()])) {
    const value = readField(copy, field)
    if (!field.isStatic && isInstance(value, CloneableClass)) writeField(copy, field, invoke(value, 'clone', []))
  }
  return copy
}

/** They come after the methods of the class itself, which therefore win. */
function delegatingMethods(field: Field): Method[] {
  const isIdentity = (name: string): boolean => ['toString', 'equals', 'hashCode', 'asType', 'asBoolean'].includes(name)
  return instanceTableOf(field.type)
    .allMethods()
    .filter(({ owner, isStatic, name }) => owner !== ObjectClass && !isStatic && !isIdentity(name))
    .map(({ name, parameters }) => ({
      name,
      parameters,
      owner: field.owner,
      isStatic: false,
      implementation: (self, ...args) =>
        invoke(
          readField(self, field),
          name,
          args.filter((value) => value !== undefined),
        ),
    }))
}
