/** What a build script can call at its top level. */
import { Closure } from '../groovy/runtime/closure'
import { GroovyMap } from '../groovy/runtime/collections'
import { CharSequenceClass, isInstance } from '../groovy/runtime/core-classes'
import { constructor, declare, method, type Declaration } from '../groovy/runtime/declare'
import { stringOf } from '../groovy/runtime/display'
import { IllegalArgumentException, raiseProblem } from '../groovy/runtime/exceptions'
import type { GroovyClass } from '../groovy/runtime/groovy-class'
import { arrayOf } from '../groovy/runtime/iteration'
import { defineClass } from '../groovy/runtime/registry'
import { Script, ScriptClass, scriptVariables, type Binding } from '../groovy/runtime/script'
import type { Value } from '../groovy/runtime/value'
import { callPlace, currentSiteHost } from '../site/running/calls'
import { expectKeys } from '../site/running/expectations'
import type { Place } from '../source/source-file'
import { AllBuildsDelegate, BuildDelegate } from './build-delegate'
import { BuildList } from './build-list'
import { checkNewVariable } from './misplaced-settings'

export const BuildScriptClass = defineClass<Script>(
  'com.jessebrault.ssg.buildscript.BuildScriptBase',
  'The base class of a build script.',
  { extends: ScriptClass, isAbstract: true, dynamic: { ...scriptVariables, set: setVariable } },
)

export class BuildScript extends Script {
  override readonly groovyClass: GroovyClass = BuildScriptClass
  readonly builds = new BuildList()
}

function setVariable(script: Script, name: string, value: Value): boolean {
  const { variables } = script.binding
  const place = callPlace()
  const isNew = !variables.has(name)
  scriptVariables.set(script, name, value)
  const host = currentSiteHost()
  const problem = isNew && variables.has(name) && checkNewVariable(name, place, !host.activity.isScript)
  if (problem) host.report(problem)
  return true
}

/** The script goes on after a block that fails, so that one run reports the mistakes of all its builds. */
function configure(delegate: AllBuildsDelegate, block: Closure | undefined, place: Place): void {
  const args = block?.parameterCount === 1 ? [delegate] : []
  currentSiteHost().attempt(place, () => block?.delegatingTo(delegate).apply(args))
}

function allBuilds(script: BuildScript, block: Closure): void {
  const delegate = new AllBuildsDelegate()
  configure(delegate, block, callPlace())
  script.builds.addForAll(delegate.settings)
}

/** @param args a name, a map of options and a block, any of which may be missing */
function addBuild(script: BuildScript, isAbstract: boolean, args: readonly (Value | undefined)[]): void {
  const place = callPlace()
  const options = args.find((value) => value instanceof GroovyMap) ?? new GroovyMap()
  expectKeys(options, ['name', 'extending'], 'A build')
  const givenName = args.find((value) => typeof value === 'string') ?? options.lookUp('name')
  const delegate = new BuildDelegate(givenName === null ? undefined : stringOf(givenName))
  configure(
    delegate,
    args.find((value) => value instanceof Closure),
    place,
  )
  const { name, settings } = delegate
  if (name?.trim() === '' || (name === undefined && isAbstract)) {
    raiseProblem(IllegalArgumentException, 'wrong-value', 'This build needs a name.')
  }
  const extending = options.lookUp('extending')
  const parents = (isInstance(extending, CharSequenceClass) ? [extending] : arrayOf(extending)).map(stringOf)
  script.builds.add({ name, isAbstract, parents, settings, place })
}

const BLOCK = '{this BuildDelegate -> void} block'

function buildMethods(name: string, isAbstract: boolean, documentation: string): Declaration[] {
  const forms = [
    `String name, ${BLOCK} = {}`,
    `Map<String, Object> options, ${BLOCK} = {}`,
    `Map<String, Object> options, String name, ${BLOCK} = {}`,
    BLOCK,
  ]
  return forms.map((parameters) =>
    method(`void ${name}(${parameters})`, documentation, (script: BuildScript, ...args: (Value | undefined)[]) =>
      addBuild(script, isAbstract, args),
    ),
  )
}

declare(BuildScriptClass, () => [
  constructor(
    'BuildScriptBase(Binding binding = null)',
    'A script without builds.',
    (binding?: Binding) => new BuildScript(binding),
  ),
  method(
    'void allBuilds({this AllBuildsDelegate -> void} block)',
    'Settings for every build, wherever it stands.',
    allBuilds,
  ),
  ...buildMethods(
    'build',
    false,
    'Declares a build. Its options are `name` and `extending`, a name or a list of names.',
  ),
  ...buildMethods('abstractBuild', true, 'Declares a build that others extend, and that cannot be run itself.'),
])
