/** Compiling and running Groovy from Groovy. */
import { SourceFile } from '../../source/source-file'
import { currentLoader } from '../compiler/class-loader'
import { compileScript, type CompiledScript } from '../compiler/compile'
import { GroovyFile } from '../library/io/file'
import { readAllText } from '../library/io/readers'
import { classForName } from '../library/language/classes'
import { GroovyMap } from '../runtime/collections'
import { CharSequenceClass, ClassClass, isInstance } from '../runtime/core-classes'
import { constructor, declare, method, property, staticMethod } from '../runtime/declare'
import { stringOf } from '../runtime/display'
import type { GroovyClass } from '../runtime/groovy-class'
import { defineClass } from '../runtime/registry'
import { Binding, ScriptClass, type Script } from '../runtime/script'
import type { GroovyObject, Value } from '../runtime/value'

const ShellClass = defineClass('groovy.lang.GroovyShell', 'Runs Groovy that is given as text or as a file.')
const ConfigurationClass = defineClass(
  'org.codehaus.groovy.control.CompilerConfiguration',
  'The options of a GroovyShell.',
)
const ImportCustomizerClass = defineClass(
  'org.codehaus.groovy.control.customizers.ImportCustomizer',
  'Imports for every script of a shell.',
)
const EvalClass = defineClass('groovy.util.Eval', 'Computes an expression that is given as text.')
export const ClassLoaderClass = defineClass(
  'java.lang.ClassLoader',
  'Finds classes. There is one, which knows all of them.',
)
const GroovyClassLoaderClass = defineClass('groovy.lang.GroovyClassLoader', 'Compiles classes.', {
  extends: ClassLoaderClass,
})

class Configuration implements GroovyObject {
  readonly groovyClass: GroovyClass = ConfigurationClass
  baseClassName: string | null = null
  readonly customizers: ImportCustomizer[] = []
}

class ImportCustomizer implements GroovyObject {
  readonly groovyClass: GroovyClass = ImportCustomizerClass
  /** As they would stand after `import`. */
  readonly imports: string[] = []

  add(imports: readonly string[]): this {
    this.imports.push(...imports)
    return this
  }
}

class Shell implements GroovyObject {
  readonly groovyClass: GroovyClass = ShellClass

  constructor(
    readonly binding = new Binding(),
    private readonly configuration = new Configuration(),
  ) {}

  compile(source: Value, name = 'Script1.groovy'): CompiledScript {
    const { baseClassName, customizers } = this.configuration
    return compileScript(sourceFileOf(source, name), currentLoader(), {
      baseClass: baseClassName === null ? undefined : classForName(baseClassName),
      imports: customizers.flatMap(({ imports }) => imports),
    })
  }

  evaluate(source: Value, name?: string): Value {
    return this.compile(source, name).run(this.binding)
  }
}

/** Code from a file keeps its path, so that its problems are shown there. */
export function sourceFileOf(source: Value, name: string): SourceFile {
  if (source instanceof GroovyFile) return new SourceFile(source.absolutePath, readAllText(source))
  return new SourceFile(name, isInstance(source, CharSequenceClass) ? stringOf(source) : readAllText(source))
}

declare(ShellClass, () => [
  constructor(
    'GroovyShell(Binding binding = new Binding, CompilerConfiguration configuration = DEFAULT)',
    'A shell whose scripts share the binding.',
    (binding?: Binding, configuration?: Configuration) => new Shell(binding, configuration),
  ),
  constructor(
    'GroovyShell(ClassLoader? loader, Binding binding = new Binding, CompilerConfiguration configuration = DEFAULT)',
    'A shell whose scripts share the binding.',
    (_loader: Value, binding?: Binding, configuration?: Configuration) => new Shell(binding, configuration),
  ),
  constructor(
    'GroovyShell(ClassLoader? loader = null, CompilerConfiguration configuration)',
    'A shell with those options.',
    (_loader: Value, configuration: Configuration) => new Shell(undefined, configuration),
  ),
  property('Binding context', 'The binding of its scripts.', (self: Shell) => self.binding),
  method(
    'Object evaluate(Object source, String name = "Script1")',
    'Runs a string, File or Reader.',
    (self: Shell, source: Value, name?: string) => self.evaluate(source, name),
  ),
  method(
    'Script parse(Object source, String name = "Script1")',
    'Compiles a string, File or Reader.',
    (self: Shell, source: Value, name?: string) => self.compile(source, name).create(self.binding),
  ),
  method('Object getVariable(String name)', 'A variable of its binding.', (self: Shell, name: string) =>
    self.binding.variables.lookUp(name),
  ),
  method('void setVariable(String name, Object value)', 'Sets a variable of its binding.', setVariable),
  method('Object propertyMissing(String name)', 'A variable of its binding.', (self: Shell, name: string) =>
    self.binding.variables.lookUp(name),
  ),
  method('void propertyMissing(String name, Object value)', 'Sets a variable of its binding.', setVariable),
])

function setVariable(self: Shell, name: string, value: Value): void {
  self.binding.variables.set(name, value)
}

declare(ScriptClass, () => [
  method(
    'Object evaluate(Object source)',
    'Runs a string or a File with the same binding.',
    (self: Script, source: Value) => new Shell(self.binding).evaluate(source),
  ),
])

declare(ConfigurationClass, () => [
  constructor('CompilerConfiguration()', 'The default options.', () => new Configuration()),
  property(
    'String? scriptBaseClass',
    'The name of the class that scripts extend.',
    (self: Configuration) => self.baseClassName,
    (self: Configuration, name: string | null) => {
      self.baseClassName = name
    },
  ),
  property(
    'String sourceEncoding',
    'Has no effect: the encoding of a file is detected.',
    () => 'UTF-8',
    () => {},
  ),
  method(
    'Self addCompilationCustomizers(ImportCustomizer... customizers)',
    'Adds imports to every script.',
    (self: Configuration, customizers: ImportCustomizer[]) => {
      self.customizers.push(...customizers)
      return self
    },
  ),
])

declare(ImportCustomizerClass, () => [
  constructor('ImportCustomizer()', 'No imports yet.', () => new ImportCustomizer()),
  method('Self addImports(String... classNames)', 'Imports classes.', (self: ImportCustomizer, names: string[]) =>
    self.add(names),
  ),
  method(
    'Self addImport(String alias, String className)',
    'Imports a class under another name.',
    (self: ImportCustomizer, alias: string, name: string) => self.add([`${name} as ${alias}`]),
  ),
  method(
    'Self addStarImports(String... packageNames)',
    'Imports packages.',
    (self: ImportCustomizer, names: string[]) => self.add(names.map((name) => `${name.replace(/\.$/, '')}.*`)),
  ),
  method(
    'Self addStaticImport(String className, String member)',
    'Imports a static member.',
    (self: ImportCustomizer, name: string, member: string) => self.add([`static ${name}.${member}`]),
  ),
  method(
    'Self addStaticStars(String... classNames)',
    'Imports all static members.',
    (self: ImportCustomizer, names: string[]) => self.add(names.map((name) => `static ${name}.*`)),
  ),
])

function evaluateWith(names: readonly string[], args: readonly Value[]): Value {
  const variables = new GroovyMap(names.map((name, index) => [name, args[index]]))
  return new Shell(new Binding(variables)).evaluate(args[names.length])
}

declare(EvalClass, () => [
  staticMethod('Object me(String code)', 'The value of the code.', (code: string) => evaluateWith([], [code])),
  staticMethod(
    'Object me(String name, Object value, String code)',
    'The value of the code, with one variable.',
    (name: string, ...args: Value[]) => evaluateWith([name], args),
  ),
  staticMethod('Object x(Object x, String code)', 'The value of the code, which sees `x`.', (...args: Value[]) =>
    evaluateWith(['x'], args),
  ),
  staticMethod(
    'Object xy(Object x, Object y, String code)',
    'The value of the code, which sees `x` and `y`.',
    (...args: Value[]) => evaluateWith(['x', 'y'], args),
  ),
  staticMethod(
    'Object xyz(Object x, Object y, Object z, String code)',
    'The value of the code, which sees `x`, `y` and `z`.',
    (...args: Value[]) => evaluateWith(['x', 'y', 'z'], args),
  ),
])

const classLoader: GroovyObject = { groovyClass: GroovyClassLoaderClass }

declare(ClassClass, () => [property('ClassLoader classLoader', 'The one class loader.', () => classLoader)])

declare(ClassLoaderClass, () => [
  method('Class loadClass(String name)', 'The class of that name.', (_self: Value, name: string) => classForName(name)),
])

declare(GroovyClassLoaderClass, () => [
  constructor('GroovyClassLoader(ClassLoader? parent = null)', 'The one class loader.', () => classLoader),
  method(
    'Class parseClass(Object source)',
    'The first class of a string or a File, or else its script.',
    (_self: Value, source: Value) => {
      const { declaredClasses, scriptClass } = new Shell().compile(source)
      return declaredClasses[0] ?? scriptClass
    },
  ),
])
