/**
 * A page is rendered in one go. Code that would run after that cannot write into it, and would keep a command from
 * ending or fail where nobody listens. So it never runs, and the page says so.
 */
import type { AnyNode } from 'acorn'
import { IllegalStateException, raiseProblem } from '../../groovy/runtime/exceptions'
import { problemsOf } from '../../groovy/runtime/failure'
import { currentHost } from '../../groovy/runtime/host'
import { lazy } from '../../source/lazy'
import { warningAt } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { callGroovy, callJavaScript, runningPlace } from './failures'
import type { Insertion, MappedCode } from './mapped-code'

const LATE = 'A page is rendered in one go, so code that waits never goes on.'

function warnAt(place: Place | undefined): void {
  const { problems } = currentHost().activity
  const isSaid = problems.some(({ code, place: known }) => code === 'late-code' && known.file === place?.file)
  if (place && !isSaid) problems.push(warningAt(place, 'late-code', LATE))
}

/** In place of what is awaited, or of a promise whose method is called. */
export function neverSettled(value: unknown, place: Place): Promise<never> {
  if (value instanceof Promise) Promise.prototype.catch.call(value, () => {})
  warnAt(place)
  return new Promise(() => {})
}

export function reportFailure(error: unknown): Promise<never> {
  try {
    callJavaScript(() => {
      throw error
    })
  } catch (thrown) {
    const place = runningPlace()
    if (place) currentHost().activity.problems.push(...problemsOf(thrown, place))
  }
  return new Promise(() => {})
}

/** The globals that a template gets in place of Node's. */
export const standIns = lazy((): Record<string, unknown> => {
  const schedule = (): object => {
    warnAt(runningPlace())
    return { ref() {}, unref() {} }
  }
  const wait = (): Promise<never> => (schedule(), new Promise(() => {}))
  const refuse = (): never =>
    callGroovy(() =>
      raiseProblem(
        IllegalStateException,
        'process-exit',
        'A template cannot end the process. Throw an error to fail its page.',
      ),
    )
  const ofProcess: Record<string | symbol, unknown> = {
    exit: refuse,
    abort: refuse,
    reallyExit: refuse,
    kill: refuse,
    nextTick: schedule,
    on: schedule,
    once: schedule,
  }
  return {
    ...Object.fromEntries(
      ['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask'].map((name) => [name, schedule]),
    ),
    fetch: wait,
    Promise: new Proxy(Promise, {
      construct: (_promise, [executor]: [(resolve: () => void, reject: (error: unknown) => void) => void]) =>
        new Promise(() => {
          try {
            executor(
              () => {},
              (error) => void reportFailure(error),
            )
          } catch (error) {
            void reportFailure(error)
          }
        }),
      get: (_promise, name): unknown => (name === 'reject' ? reportFailure : Reflect.get(Promise, name)),
    }),
    process: new Proxy(process, {
      get: (_process, name): unknown => (Object.hasOwn(ofProcess, name) ? ofProcess[name] : Reflect.get(process, name)),
      set: (_process, name, value) => (name === 'exitCode' ? refuse() : Reflect.set(process, name, value)),
    }),
  }
})

function awaitedIn(node: AnyNode): AnyNode | undefined {
  if (node.type === 'AwaitExpression') return node.argument
  if (node.type === 'ForOfStatement' && node.await) return node.right
  return node.type === 'ImportExpression' ? node : undefined
}

/** Leads each `await`, and each failure of an async function, to the hooks. */
export function markAsync(node: AnyNode, code: MappedCode): Insertion[] {
  const awaited = awaitedIn(node)
  if (awaited) {
    const isLoop = node.type === 'ForOfStatement'
    return [
      { offset: awaited.start, text: ` ${isLoop ? 'await ' : ''}__awaited(` },
      { offset: awaited.end, isClosing: true, text: `, ${code.sourceOffsetOf(node.start)})` },
    ]
  }
  if (!('async' in node && node.async)) return []
  const [opening, closing] = node.expression ? ['{ try { return ', ' }'] : ['{ try ', '']
  const catching = ' catch (__error) { return __failed(__error) } }'
  return [
    { offset: node.body.start, text: opening },
    { offset: node.body.end, isClosing: true, text: closing + catching },
  ]
}
