/** The door to the Groovy engine: compile code, then run it on behalf of a host. */
import './scripting'
import type { SourceFile } from '../source/source-file'
import { ClassLoader } from './compiler/class-loader'
import {
  compileScript,
  compileTemplate,
  type CompiledScript,
  type CompiledTemplate,
  type ScriptOptions,
} from './compiler/compile'
import { runIn, type Environment, type Host } from './runtime/host'

interface EngineOptions {
  /** Absolute folders that hold users' classes, in folders by package. */
  readonly classPath?: readonly string[]
  /** Packages whose classes need no import, beside those that Groovy imports. */
  readonly defaultImports?: readonly string[]
}

/**
 * All the code of one project shares an engine. It keeps the classes that it has loaded, so a change needs a new one.
 */
export class GroovyEngine {
  private readonly environment: Environment & { readonly loader: ClassLoader }

  constructor(host: Host, { classPath = [], defaultImports = [] }: EngineOptions = {}) {
    const loader = new ClassLoader(host.fileSystem, classPath, defaultImports)
    this.environment = { host, loader, extensions: new Map(), systemProperties: new Map() }
  }

  /**
   * Everything that touches Groovy values must happen inside this. It throws what the code throws, which `problemsOf`
   * in `runtime/failure.ts` turns into problems.
   */
  run<T>(action: () => T): T {
    return runIn(this.environment, action)
  }

  /** Throws a MultipleCompilationErrorsException, which carries all the problems. */
  compileScript(file: SourceFile, options: ScriptOptions = {}): CompiledScript {
    return this.run(() => compileScript(file, this.environment.loader, options))
  }

  /** Compiles GSP, and throws as `compileScript` does. */
  compileTemplate(file: SourceFile): CompiledTemplate {
    return this.run(() => compileTemplate(file, this.environment.loader))
  }
}
