/** Carries failures across the border between JavaScript and Groovy, and gives them their places in templates. */
import { RuntimeException, Thrown } from '../../groovy/runtime/exceptions'
import { asThrown } from '../../groovy/runtime/failure'
import type { Place } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import type { EjsProgram } from './program'

/** A Groovy exception as JavaScript catches it. Its stack shows which line of the template made the call. */
class GroovyError extends Error {
  constructor(readonly thrown: Thrown) {
    super(thrown.message ?? '')
    this.name = thrown.groovyClass.simpleName
  }
}

interface Rendering {
  readonly program: EjsProgram
  readonly locals: object
  lastThrow?: { readonly value: unknown; readonly offset: number }
}

/** The templates that are being rendered, outermost first. Only their code can be running. */
const renderings: Rendering[] = []

export function renderingDepth(): number {
  return renderings.length
}

/** @param render gets the function that notes the place of a `throw` */
export function whileRendering(
  program: EjsProgram,
  locals: object,
  render: (noteThrow: (value: unknown, offset: number) => unknown) => void,
): void {
  const rendering: Rendering = { program, locals }
  renderings.push(rendering)
  try {
    callJavaScript(() => render((value, offset) => (rendering.lastThrow = { value, offset }).value))
  } finally {
    renderings.pop()
  }
}

/** For Groovy, which expects a `Thrown`. */
export function callJavaScript<T>(action: () => T): T {
  try {
    return action()
  } catch (error) {
    const place = placeOf(error)
    const thrown = thrownFor(error, place)
    throw place ? thrown.passThrough(place) : thrown
  }
}

/** For JavaScript, which expects an `Error`. */
export function callGroovy<T>(action: () => T): T {
  try {
    return action()
  } catch (error) {
    throw new GroovyError(asThrown(error))
  }
}

/** That of the template's call which is running. */
export function runningPlace(): Place | undefined {
  return placeOf(new Error())
}

function placeOf(error: unknown): Place | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  for (const [, id, line, column] of stack.matchAll(/^ +at .*?(ejs-template-\d+):(\d+):(\d+)\)?$/gm)) {
    const rendering = renderings.find(({ program }) => program.id === id)
    if (rendering) return rendering.program.placeOf(Number(line), Number(column))
  }
  const thrower = renderings.findLast(({ lastThrow }) => lastThrow && lastThrow.value === error)
  return (thrower ?? renderings.at(-1))?.program.placeAt(thrower?.lastThrow?.offset ?? 0)
}

function thrownFor(error: unknown, place: Place | undefined): Thrown {
  if (error instanceof GroovyError) return error.thrown
  if (error instanceof RangeError && /call stack size|^Invalid string length/.test(error.message)) {
    return asThrown(error)
  }
  const thrown = new Thrown(RuntimeException, error instanceof Error ? error.message : describeValue(error))
  const unknownName = error instanceof ReferenceError ? /^(\S+) is not defined$/.exec(error.message)?.[1] : undefined
  if (unknownName === undefined) {
    const message = error instanceof Error ? `${error.name}: ${asWritten(error.message, place)}` : describeValue(error)
    thrown.report = () => ({ code: 'exception', message })
  } else {
    const known = renderings.slice(-1).flatMap(({ locals, program }) => [...Object.keys(locals), ...program.names])
    const hint = (): string => didYouMean(unknownName, known)
    thrown.report = () => ({ code: 'unknown-name', message: `There is no variable '${unknownName}' here.${hint()}` })
  }
  return thrown
}

function describeValue(value: unknown): string {
  const { inspect } = require('node:util') as typeof import('node:util')
  return typeof value === 'string' ? value : `The template threw ${inspect(value, { breakLength: Infinity })}.`
}

/** V8 quotes the code that failed, with the hook that the template's author never wrote. */
function asWritten(message: string, place: Place | undefined): string {
  const before = place?.file.text.slice(Math.max(0, place.span.start - 80), place.span.start) ?? ''
  const receiver = /(?<![\w$.)\]])[\w$][\w$.]*(?=\??\.$)/.exec(before)?.[0] ?? '(…)'
  return message.replace(/ (?:\?\?|\|\|) __branch\(\.\.\.\)/g, '').replaceAll('__receiver(...)', () => receiver)
}
