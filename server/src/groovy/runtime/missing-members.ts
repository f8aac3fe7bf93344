/** The exceptions for names that lead nowhere: Groovy's message for code that catches them, a plainer one for users. */
import { didYouMean } from '../../source/suggestions'
import { Closure } from './closure'
import { classOf, javaArray, NullClass, ObjectClass } from './core-classes'
import { stringOf } from './display'
import {
  GroovyRuntimeException,
  MissingMethodException,
  MissingPropertyException,
  NullPointerException,
  Thrown,
} from './exceptions'
import { GroovyClass } from './groovy-class'
import { CONSTRUCTOR, propertyReadBy, type Method } from './members'
import { staticTableOf, tableOf } from './method-table'
import type { Value } from './value'

/** Present where the code gave just a name, as in `title`, and no receiver. It lists the local variables in sight. */
export type LocalNames = () => readonly string[]

export function missingProperty(receiver: Value, name: string, locals?: LocalNames): Thrown {
  if (receiver === null) return new Thrown(NullPointerException, `Cannot get property '${name}' on null object`)
  const type = typeNamedFor(receiver)
  const thrown = new Thrown(MissingPropertyException, `No such property: ${name} for class: ${type.name}`)
  thrown.details.set('property', name).set('type', type)
  thrown.report = () => {
    const hint = didYouMean(name, [...(locals?.() ?? []), ...scopesOf(receiver).flatMap(propertyNamesOf)])
    return locals
      ? { code: 'unknown-name', message: `There is no variable or property '${name}' here.${hint}` }
      : { code: 'unknown-member', message: `${type.simpleName} has no property '${name}'.${hint}` }
  }
  return thrown
}

export function missingMethod(receiver: Value, name: string, args: readonly Value[], locals?: LocalNames): Thrown {
  if (receiver === null) return new Thrown(NullPointerException, `Cannot invoke method ${name}() on null object`)
  const type = typeNamedFor(receiver)
  const thrown = new Thrown(MissingMethodException, missingMethodMessage(name, type, args, receiver === type))
  thrown.details
    .set('method', name)
    .set('type', type)
    .set('arguments', javaArray(ObjectClass, [...args]))
  thrown.report = () => {
    const scopes = scopesOf(receiver)
    const methods = scopes.flatMap((scope) => tableOf(scope).allMethods())
    const namesakes = methods.filter((method) => method.name === name)
    if (namesakes.length > 0) return { code: 'wrong-arguments', message: refusal(`'${name}'`, args, namesakes) }
    const dynamicNames = locals ? [...locals(), ...scopes.flatMap(dynamicNamesOf)] : []
    const hint = didYouMean(name, [...methods.map((method) => method.name), ...dynamicNames])
    return locals
      ? { code: 'unknown-name', message: `There is no method '${name}' here.${hint}` }
      : { code: 'unknown-member', message: `${type.simpleName} has no method '${name}'.${hint}` }
  }
  return thrown
}

export function missingMethodMessage(
  name: string,
  type: GroovyClass,
  args: readonly Value[],
  isStatic: boolean,
): string {
  const values = args.map((value) => (value instanceof Closure ? 'Closure' : brief(value))).join(', ')
  const method = `${isStatic ? 'static ' : ''}${type.name}.${name}()`
  return `No signature of method: ${method} is applicable for argument types: (${typesOf(args)}) values: [${values}]`
}

export function wrongClosureArguments(closure: Closure, args: readonly Value[]): Thrown {
  const thrown = missingMethod(closure, 'call', args)
  const wanted = closure.shape.parameters.map(describeParameter).join(', ')
  const message = `This closure takes (${wanted}) but was called with (${typesOf(args)}).`
  thrown.report = () => ({ code: 'wrong-arguments', message })
  return thrown
}

export function missingConstructor(type: GroovyClass, args: readonly Value[]): Thrown {
  const thrown = new Thrown(
    GroovyRuntimeException,
    `Could not find matching constructor for: ${type.name}(${typesOf(args)})`,
  )
  const constructors = staticTableOf(type)
    .overloads(CONSTRUCTOR)
    .map(({ method }) => method)
  const message =
    constructors.length > 0
      ? refusal(`'new ${type.simpleName}'`, args, constructors)
      : `${type.simpleName} has no constructor.`
  thrown.report = () => ({ code: 'wrong-arguments', message })
  return thrown
}

function refusal(subject: string, args: readonly Value[], methods: readonly Method[]): string {
  const forms = new Set(methods.map(({ parameters }) => `(${parameters.map(describeParameter).join(', ')})`))
  return `${subject} does not take (${typesOf(args)}). It takes ${[...forms].slice(0, 6).join(' or ')}.`
}

function describeParameter({ type, name, isOptional }: Method['parameters'][number]): string {
  return `${type === ObjectClass ? '' : `${type.simpleName} `}${name}${isOptional ? '?' : ''}`
}

function typesOf(args: readonly Value[]): string {
  return args
    .map(classOf)
    .map((type) => (type === NullClass ? 'null' : type.simpleName))
    .join(', ')
}

const BRIEF_LENGTH = 80

function brief(value: Value): string {
  const isSimple = typeof value !== 'object' || value === null || classOf(value).isBuiltIn
  const text = isSimple ? stringOf(value) : classOf(value).name
  return text.length > BRIEF_LENGTH ? `${text.slice(0, BRIEF_LENGTH)}...` : text
}

function typeNamedFor(receiver: Value): GroovyClass {
  return receiver instanceof GroovyClass ? receiver : classOf(receiver)
}

/** The objects that were searched: for a closure, its owners and delegates. */
function scopesOf(receiver: Value): Value[] {
  if (receiver === null) return []
  const others =
    receiver instanceof Closure ? receiver.searchOrder : [tableOf(receiver).dynamic?.delegateOf?.(receiver) ?? null]
  return [...others.flatMap(scopesOf), receiver]
}

function propertyNamesOf(receiver: Value): string[] {
  const table = tableOf(receiver)
  const fields = table.type.ancestors.flatMap((ancestor) => [...ancestor.fields.keys()])
  return [
    ...dynamicNamesOf(receiver),
    ...fields,
    ...table.allMethods().flatMap((method) => propertyReadBy(method) ?? []),
  ]
}

function dynamicNamesOf(receiver: Value): string[] {
  return [...(tableOf(receiver).dynamic?.names?.(receiver) ?? [])]
}
