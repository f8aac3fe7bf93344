import { SourceFile } from '../../source/source-file'
import type { GroovyMap } from '../runtime/collections'
import { javaArray, StringClass } from '../runtime/core-classes'
import { invoke, respondsTo } from '../runtime/dispatch'
import type { GroovyClass } from '../runtime/groovy-class'
import { instantiate } from '../runtime/instantiation'
import { Binding, type Script } from '../runtime/script'
import type { Value } from '../runtime/value'
import { StringWriter, type Writer } from '../runtime/writer'
import { parseGroovy, parseGsp, type ParseResult } from '../syntax/parse'
import type { Import } from '../syntax/tree'
import type { ClassLoader } from './class-loader'
import type { Dialect } from './dialect'
import { Unit, type UnitOptions } from './unit'

export interface ScriptOptions {
  /** A subclass of Script, whose methods the script can call. */
  readonly baseClass?: GroovyClass
  /** Imports that the file does not have to make, each as it would stand after `import`. */
  readonly imports?: readonly string[]
  readonly dialect?: Dialect
  /** The tree of the file, where the caller has it already. */
  readonly parsed?: ParseResult
}

export class CompiledScript {
  /** @param mainClass for a file without statements, the class whose `main` runs in their stead */
  constructor(
    readonly scriptClass: GroovyClass,
    readonly declaredClasses: readonly GroovyClass[],
    private readonly mainClass: GroovyClass | undefined,
  ) {}

  create(binding: Binding = new Binding()): Script {
    // The binding is there from the start, for the fields of the script.
    return instantiate(this.scriptClass, [], { binding }) as Script
  }

  run(binding?: Binding): Value {
    if (this.mainClass) return invoke(this.mainClass, 'main', [javaArray(StringClass, [])])
    return invoke(this.create(binding), 'run', [])
  }
}

export class CompiledTemplate {
  constructor(private readonly script: CompiledScript) {}

  /** `variables` becomes the template's own: it gains `out`, and whatever the template assigns. */
  render(variables: GroovyMap): string {
    const out = new StringWriter()
    this.renderTo(out, variables)
    return out.text
  }

  renderTo(out: Writer, variables: GroovyMap): void {
    this.script.run(new Binding(variables.set('out', out)))
  }
}

export function compileScript(file: SourceFile, loader: ClassLoader, options: ScriptOptions = {}): CompiledScript {
  const { baseClass, dialect, imports = [] } = options
  const { program, problems } = options.parsed ?? parseGroovy(file)
  const extended = { ...program, imports: [...imports.flatMap(parseImport), ...program.imports] }
  return compile(file, { program: extended, problems }, loader, { role: 'script', baseClass, dialect })
}

/** It stands nowhere in the file, so a problem with it is shown at the start. */
function parseImport(text: string): Import[] {
  const nowhere = { start: 0, end: 0 }
  const { imports } = parseGroovy(new SourceFile('', `import ${text}`)).program
  return imports.map((parsed) => ({ ...parsed, ...nowhere, name: { ...parsed.name, ...nowhere } }))
}

export function compileTemplate(file: SourceFile, loader: ClassLoader): CompiledTemplate {
  return new CompiledTemplate(compile(file, parseGsp(file), loader, { role: 'template' }))
}

function compile(file: SourceFile, parsed: ParseResult, loader: ClassLoader, options: UnitOptions): CompiledScript {
  const unit = new Unit(file, parsed, loader, options)
  loader.compile(unit)
  const classes = unit.definitions.map(({ type }) => type)
  const scriptClass = classes[classes.length - 1]
  const isRunByMain = options.role === 'script' && unit.program.statements.length === 0
  const mainClass = isRunByMain ? classes.find((type) => !type.outer && respondsTo(type, 'main')) : undefined
  return new CompiledScript(scriptClass, classes.slice(0, -1), mainClass)
}
