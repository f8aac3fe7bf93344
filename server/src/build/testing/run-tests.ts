import { simpleNameOf } from '../../groovy/compiler/class-names'
import { invoke, respondsTo } from '../../groovy/runtime/dispatch'
import { AssertionError, Thrown } from '../../groovy/runtime/exceptions'
import { asThrown } from '../../groovy/runtime/failure'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { instantiate } from '../../groovy/runtime/instantiation'
import { hostFor } from '../../script/run-script'
import type { ProjectOptions } from '../../site/running/project-options'
import { lazy } from '../../source/lazy'
import { isAbsolutePath } from '../../source/paths'
import type { Note, Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { loadProject } from '../load-project'
import { annotationOn, methodsOf, TEST_FOLDER, type Test } from './find-tests'
import { snippetsOf, type Snippets } from './snippets'

export interface TestResult {
  readonly state: 'passed' | 'failed' | 'skipped'
  /** Their notes name the documents that include the snippet. */
  readonly problems: readonly Problem[]
  readonly milliseconds: number
}

export class TestRun {
  /** Of all the builds, since each may be the documentation of another release. */
  readonly snippets: () => Snippets = lazy(() => snippetsOf(loadProject(this.options), this.buildNames))

  constructor(
    private readonly options: ProjectOptions,
    private readonly buildNames: readonly string[] = [],
  ) {}

  /** Each test gets an engine of its own, so that none sees the static fields or added methods of another. */
  run(test: Test): TestResult {
    const { method, place } = test
    const isSkipped =
      method && [method.owner, method.declaration].some((each) => annotationOn(each, /^(?:Ignore|Disabled)$/))
    if (isSkipped) return { state: 'skipped', problems: [], milliseconds: 0 }
    const start = performance.now()
    const host = hostFor({
      ...this.options,
      buildSrcDirs: [...(this.options.buildSrcDirs ?? ['buildSrc']), TEST_FOLDER],
    })
    const found: Problem[] = []
    host.perform({ problems: found }, place, () => {
      try {
        const script = host.engine.compileScript(place.file)
        if (!method) return void script.run()
        runMethod(
          script.declaredClasses.find(({ simpleName }) => simpleName === method.owner.name.text) as GroovyClass,
          method,
          place,
        )
      } catch (error) {
        throw located(asThrown(error))
      }
    })
    const milliseconds = performance.now() - start
    const problems = found.map((problem) => ({
      ...problem,
      notes: [...(problem.notes ?? []), ...this.documentsWith(problem.place, test)],
    }))
    return { state: problems.length > 0 ? 'failed' : 'passed', problems, milliseconds }
  }

  /**
   * Those with the very line, or else with any line of the test: an assertion often stands just outside the snippet.
   */
  private documentsWith({ file, span }: Place, test: Test): Note[] {
    const ofFile = this.snippets().inclusions.filter((inclusion) => inclusion.path === file.path)
    const { start } = file.lineAround(span.start)
    const exact = ofFile.filter(({ lineStarts }) => lineStarts.includes(start))
    const near = ofFile.filter(({ lineStarts }) =>
      lineStarts.some((line) => test.span.start <= line && line < test.span.end),
    )
    return (exact.length > 0 ? exact : near).map(({ directive }) => ({ message: 'included at', place: directive }))
  }
}

function runMethod(type: GroovyClass, { owner, declaration }: NonNullable<Test['method']>, place: Place): void {
  const instance = instantiate(type, [])
  const runAll = (annotations: RegExp, name: string): void => {
    const annotated = methodsOf(owner)
      .filter((method) => annotationOn(method, annotations))
      .map((method) => method.name.text)
    for (const each of new Set([...annotated, ...(respondsTo(instance, name) ? [name] : [])])) {
      invoke(instance, each, [])
    }
  }
  const expected = annotationOn(declaration, /^Test$/)?.members.find(({ name }) => name === 'expected')?.value
  const expectedName = expected && simpleNameOf(place.file.textOf(expected).replace(/\.class$/, ''))
  runAll(/^Before(?:Class|All)$/, '')
  runAll(/^Before(?:Each)?$/, 'setUp')
  try {
    invoke(instance, declaration.name.text, [])
  } catch (error) {
    if (asThrown(error).groovyClass.ancestors.some(({ simpleName }) => simpleName === expectedName)) return
    throw error
  } finally {
    runAll(/^After(?:Each|Class|All)?$/, 'tearDown')
  }
  if (expectedName) throw new Thrown(AssertionError, `Expected exception: ${expectedName}`)
}

/** The code of `assertScript` has no file, but its line stands in the test's string. */
function located(thrown: Thrown): Thrown {
  const [inner] = thrown.trace
  const caller = thrown.trace.find(({ file }) => isAbsolutePath(file.path))
  if (inner && caller && inner !== caller) {
    const line = inner.file.lineAround(inner.span.start)
    const whole = caller.file.text.indexOf(inner.file.text, caller.span.start)
    const lineStart =
      whole >= 0 ? whole + line.start : caller.file.text.indexOf(inner.file.textOf(line), caller.span.start)
    const shift = lineStart - line.start
    const span = { start: inner.span.start + shift, end: inner.span.end + shift }
    thrown.trace.splice(0, thrown.trace.indexOf(caller))
    if (lineStart >= 0) thrown.trace.unshift(caller.file.at(span))
  }
  if (thrown.groovyClass.isSubtypeOf(AssertionError)) {
    const message = thrown.message?.startsWith('assert ')
      ? `Assertion failed:\n${thrown.message}`
      : (thrown.message ?? 'Assertion failed.')
    thrown.report = () => ({ code: 'assertion', message })
  }
  return thrown
}
