import { GroovyMap } from '../../groovy/runtime/collections'
import { stringOf } from '../../groovy/runtime/display'
import { compilationFailure, raise, StackOverflowError } from '../../groovy/runtime/exceptions'
import { currentEnvironment, currentHost } from '../../groovy/runtime/host'
import { forGood } from '../../source/global-changes'
import { lazy } from '../../source/lazy'
import { limitOn } from '../../source/limits'
import { isAbsolutePath } from '../../source/paths'
import { errorAt } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import type { Renderer, TemplateContext, TemplateLanguage } from '../template'
import { collectOutput, runTemplate } from '../tracing/trace'
import { toGroovy, toJavaScript } from './bridge'
import { fixDefaultLocale, USES_LOCALE } from './default-locale'
import { callGroovy, renderingDepth, whileRendering } from './failures'
import { hooksFor } from './hooks'
import { findInclude } from './include'
import { GlobalsInUse } from './page-globals'
import { parseEjs } from './parse'
import { EjsProgram } from './program'

export const ejsLanguage: TemplateLanguage = {
  extensions: ['.ejs'],
  compile,
  syntaxProblems(file) {
    const parsed = parseEjs(file)
    return 'program' in parsed ? [] : [parsed]
  },
}

/** What a template logs goes where a script's `println` does, and never into the editor's protocol. */
const hostConsole = lazy(() => {
  const { Console } = require('node:console') as typeof import('node:console')
  const stream = (write: (text: string) => void): NodeJS.WritableStream => ({ write }) as NodeJS.WritableStream
  const stdout = stream((text) => currentHost().print(text))
  const stderr = stream((text) => currentHost().printError(text))
  return new Console({ stdout, stderr, ignoreErrors: false, colorMode: false })
})

function compile(file: SourceFile, context: TemplateContext): Renderer {
  const program = context.engine.run(() => programOf(file))
  if ([...program.names].some((name) => USES_LOCALE.test(name))) forGood(fixDefaultLocale)
  const globals = new GlobalsInUse(program.names)
  const constants = context.engine.run(() => constantsFor(program))
  return (variables, model) => {
    model?.forEach((value, name) => variables.set(name, value))
    if (renderingDepth() >= limitOn('limits.partNesting')) raise(StackOverflowError)
    if (!globals.isRepeatable) currentHost().noteUnrepeatable()
    globals.lend()
    const locals = Object.assign(Object.create(null) as Record<string, unknown>, constants)
    locals.include = (name: unknown, data: unknown) =>
      callGroovy(() => findInclude(String(name), file, ejsLanguage, context)(variablesForInclude(variables, data)))
    for (const [name, value] of variables) locals[stringOf(name)] = toJavaScript(value)
    return runTemplate(file, () =>
      collectOutput((out) => {
        if (program.names.has('out')) locals.out = toJavaScript(out)
        whileRendering(program, locals, (noteThrow) =>
          program.run.call(globalThis, locals, hooksFor(program, out, noteThrow)),
        )
      }),
    )
  }
}

function programOf(file: SourceFile): EjsProgram {
  const parsed = parseEjs(file)
  if (!('program' in parsed)) throw compilationFailure([parsed])
  try {
    return new EjsProgram(file, parsed, currentHost().hasProbes === true && isAbsolutePath(file.path))
  } catch (error) {
    // V8 refuses a little that acorn accepts, such as a call with too many arguments.
    if (!(error instanceof SyntaxError)) throw error
    throw compilationFailure([errorAt(file.at(), 'syntax-error', `${error.message}.`)])
  }
}

/** The names that are no variables: the console, and the classes of the site that need no import. */
function constantsFor({ names }: EjsProgram): Record<string, unknown> {
  const constants: Record<string, unknown> = names.has('console') ? { console: hostConsole() } : {}
  const { loader } = currentEnvironment()
  for (const name of names) {
    if (!/^[A-Z]/.test(name) || name in globalThis) continue
    const type =
      loader.defaultImports.map((prefix) => loader.find(`${prefix}.${name}`)).find(Boolean) ?? loader.find(name)
    if (type) constants[name] = toJavaScript(type)
  }
  return constants
}

/** The data are variables, as EJS has it, and the `binding` too, as a part expects. */
function variablesForInclude(variables: GroovyMap, data: unknown): GroovyMap {
  const given = toGroovy(data)
  const binding = given instanceof GroovyMap ? given : new GroovyMap()
  return new GroovyMap([...variables, ['binding', binding], ...binding])
}
