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
import { reasonOf } from '../../source/system-errors'
import { callGroovy, callJavaScript, runningPlace } from './failures'
import type { Insertion, MappedCode } from './mapped-code'

const LATE = 'A page is rendered in one go, so code that waits never goes on.'

const PlainPromise = Promise

export function isPlainPromise(value: unknown): boolean {
  return value instanceof PlainPromise && value.constructor === PlainPromise
}

function warnAt(place: Place | undefined): void {
  const { problems } = currentHost().activity
  const isSaid = problems.some(({ code, place: known }) => code === 'late-code' && known.file === place?.file)
  if (place && !isSaid) problems.push(warningAt(place, 'late-code', LATE))
}

/** In place of what is awaited, or of a promise whose method is called. */
export function neverSettled(value: unknown, place: Place): Promise<never> {
  if (value instanceof PlainPromise) PlainPromise.prototype.catch.call(value, () => {})
  warnAt(place)
  return new PlainPromise(() => {})
}

/** It is only a warning in a page that waits for promises, since that may have meant to catch it. */
export function reportFailure(error: unknown): Promise<never> {
  try {
    callJavaScript(() => {
      throw error
    })
  } catch (thrown) {
    const place = runningPlace()
    const { activity } = currentHost()
    const found = place ? problemsOf(thrown, place) : []
    const report = (): void => {
      const severity = activity.problems.some(({ code }) => code === 'late-code') ? 'warning' : 'error'
      for (const problem of found) activity.problems.push({ ...problem, severity })
    }
    activity.endings = [...(activity.endings ?? []), report]
  }
  return new PlainPromise(() => {})
}

type Executor = (resolve: () => void, reject: (error: unknown) => void) => void

function neverSettling(executor: Executor): Executor {
  return () => {
    try {
      executor(() => {}, reportFailure)
    } catch (error) {
      void reportFailure(error)
    }
  }
}

/** The globals that a template gets in place of Node's. */
export const standIns = lazy((): Record<string, unknown> => {
  const schedule = (): object => {
    warnAt(runningPlace())
    return { ref() {}, unref() {} }
  }
  const wait = (): Promise<never> => (schedule(), new PlainPromise(() => {}))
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
    addListener: schedule,
  }
  return {
    __proto__: null,
    ...Object.fromEntries(
      ['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask'].map((name) => [name, schedule]),
    ),
    fetch: wait,
    Promise: new Proxy(PlainPromise, {
      construct: (promise, [executor]: [Executor], type) =>
        Reflect.construct(promise, [neverSettling(executor)], type) as object,
      get: (promise, name): unknown => (name === 'reject' ? reportFailure : Reflect.get(promise, name)),
    }),
    process: new Proxy(process, {
      get: (real, name): unknown => (Object.hasOwn(ofProcess, name) ? ofProcess[name] : Reflect.get(real, name)),
      set: (real, name, value) => (name === 'exitCode' ? refuse() : Reflect.set(real, name, value)),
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

/** For a process that returns to its event loop, where what a template has started past the stand-ins may fail. */
export function surviveLateCode(printError: (text: string) => void): void {
  process.on('uncaughtException', (error) =>
    printError(`warning: Code that a template left running failed: ${reasonOf(error)}\n`),
  )
}
