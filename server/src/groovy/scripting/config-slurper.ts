/** Runs a script of assignments and nested blocks, and collects what it sets. */
import { currentLoader } from '../compiler/class-loader'
import { compileScript } from '../compiler/compile'
import { ConfigObject } from '../library/language/config-object'
import { Closure } from '../runtime/closure'
import { GroovyMap } from '../runtime/collections'
import { constructor, declare, method, property } from '../runtime/declare'
import { invoke } from '../runtime/dispatch'
import type { GroovyClass } from '../runtime/groovy-class'
import { instantiate } from '../runtime/instantiation'
import { readDeclaredProperty } from '../runtime/properties'
import { defineClass } from '../runtime/registry'
import { Binding, Script, ScriptClass } from '../runtime/script'
import type { GroovyObject, Value } from '../runtime/value'
import { sourceFileOf } from './shell'

const SlurperClass = defineClass('groovy.util.ConfigSlurper', 'Reads settings that are written in Groovy.')
const ConfigScriptClass = defineClass<ConfigScript>('groovy.util.ConfigScript', 'What a ConfigSlurper runs.', {
  isAbstract: true,
  extends: ScriptClass,
  dynamic: {
    get: (self, name) =>
      self.reading.find(name) ??
      self.binding.variables.get(name) ??
      readDeclaredProperty(self, name) ??
      self.reading.current.level(name),
    set: (self, name, value) => Boolean(self.reading.current.set(name, value)),
    call: (self, name, [block, ...rest]) =>
      block instanceof Closure && rest.length === 0 ? self.reading.enter(name, block) : undefined,
  },
})

interface ConfigScript extends Script {
  readonly reading: Reading
}

class Reading {
  private readonly root = new ConfigObject()
  /** The blocks that are running, innermost last. */
  private readonly levels = [this.root]
  /** What the environment sets at the top, which wins wherever in the script it stands. */
  private readonly overrides = new ConfigObject()
  private isAmongEnvironments = false

  constructor(private readonly environment: string) {}

  get current(): ConfigObject {
    return this.levels[this.levels.length - 1]
  }

  get result(): ConfigObject {
    return this.root.merge(this.overrides)
  }

  find(name: string): Value | undefined {
    return this.levels.findLast((level) => level.has(name))?.get(name)
  }

  enter(name: string, block: Closure): null {
    if (this.isAmongEnvironments) {
      if (name === this.environment) this.runEnvironment(block)
    } else if (name === 'environments') {
      this.isAmongEnvironments = true
      block.call()
      this.isAmongEnvironments = false
    } else {
      if (!(this.current.get(name) instanceof ConfigObject)) this.current.set(name, new ConfigObject())
      this.runIn(this.current.get(name) as ConfigObject, block)
    }
    return null
  }

  private runEnvironment(block: Closure): void {
    const settings = new ConfigObject()
    this.isAmongEnvironments = false
    this.runIn(settings, block)
    this.isAmongEnvironments = true
    const target = this.current === this.root ? this.overrides : this.current
    target.merge(settings)
  }

  private runIn(level: ConfigObject, block: Closure): void {
    this.levels.push(level)
    block.call()
    this.levels.pop()
  }
}

class Slurper implements GroovyObject {
  readonly groovyClass: GroovyClass = SlurperClass
  variables = new GroovyMap()

  constructor(readonly environment = '') {}
}

function parse({ environment, variables }: Slurper, source: Value): Value {
  const file = sourceFileOf(source, 'Config.groovy')
  const { scriptClass } = compileScript(file, currentLoader(), { baseClass: ConfigScriptClass })
  const reading = new Reading(environment)
  invoke(instantiate(scriptClass, [], { reading, binding: new Binding(variables) }), 'run', [])
  return reading.result
}

declare(ConfigScriptClass, () => [constructor('ConfigScript()', 'A script.', () => new Script())])

declare(SlurperClass, () => [
  constructor(
    "ConfigSlurper(String environment = '')",
    'One that also takes that block of `environments { }`.',
    (environment?: string) => new Slurper(environment),
  ),
  property('String environment', 'The block of `environments { }` that it takes.', (self: Slurper) => self.environment),
  method('void setBinding(Map variables)', 'Gives variables to the script.', (self: Slurper, variables: GroovyMap) => {
    self.variables = variables
  }),
  ...['String', 'URL'].map((source) => method(`ConfigObject parse(${source} script)`, 'What the script sets.', parse)),
])
