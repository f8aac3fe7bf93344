import { errorAt, type Problem } from '../source/problem'
import type { Place } from '../source/source-file'
import { didYouMean } from '../source/suggestions'
import type { DeclaredSettings } from './declared-settings'

export const DEFAULT_BUILD = 'default'

interface BuildDeclaration {
  /** `undefined` for `build { }` with no name at all. */
  readonly name: string | undefined
  readonly isAbstract: boolean
  readonly parents: readonly string[]
  readonly settings: DeclaredSettings
  readonly place: Place
}

interface DeclaredBuild {
  readonly name: string
  /** Several only for the default build, which both `build { }` and `build('default') { }` configure. */
  readonly declarations: BuildDeclaration[]
}

/** The builds that a script declares, and how they inherit from one another. */
export class BuildList {
  private readonly forAll: DeclaredSettings[] = []
  private readonly builds = new Map<string, DeclaredBuild>([[DEFAULT_BUILD, { name: DEFAULT_BUILD, declarations: [] }]])
  private readonly duplicates: Problem[] = []
  private unnamedCount = 0

  get runnableNames(): string[] {
    return [...this.builds.values()].filter((build) => !isAbstract(build)).map(({ name }) => name)
  }

  get declaredNames(): string[] {
    const declared = this.runnableNames.filter((name) => this.builds.get(name)?.declarations.length)
    return declared.length > 0 ? declared : [DEFAULT_BUILD]
  }

  addForAll(settings: DeclaredSettings): void {
    this.forAll.push(settings)
  }

  add(declaration: BuildDeclaration): void {
    const name = declaration.name ?? this.nextUnnamed()
    const build = this.builds.get(name) ?? { name, declarations: [] }
    const earlier = build.declarations.find((other) => name !== DEFAULT_BUILD || other.name === declaration.name)
    if (earlier) {
      const problem = errorAt(declaration.place, 'duplicate-build', `There is already a build '${name}'.`)
      this.duplicates.push({ ...problem, notes: [{ message: 'declared at', place: earlier.place }] })
    }
    build.declarations.push(declaration)
    this.builds.set(name, build)
  }

  /** The build to run, or why that name gives none. */
  findRunnable(name: string, scriptPlace: Place): DeclaredBuild | Problem {
    const build = this.find(name)
    if (build && !isAbstract(build)) return build
    const names = this.runnableNames
    const hint = didYouMean(name, names) || ` The builds are ${names.map((known) => `'${known}'`).join(', ')}.`
    if (!build) return errorAt(scriptPlace, 'unknown-build', `There is no build '${name}'.${hint}`)
    return errorAt(
      build.declarations[0].place,
      'abstract-build',
      `The build '${name}' is abstract, so it cannot be run.${hint}`,
    )
  }

  /** In the order in which they apply. An ancestor that is reached twice applies once, the first time. */
  settingsOf(build: DeclaredBuild): DeclaredSettings[] {
    const lineage = this.walk([build], [])
    return [...this.forAll, ...lineage.flatMap(({ declarations }) => declarations.map(({ settings }) => settings))]
  }

  /** Call it when the script has ended, since a parent may be declared after its child. */
  check(): Problem[] {
    const problems = [...this.duplicates]
    this.walk([...this.builds.values()], problems)
    return problems
  }

  /** The builds with all their ancestors, parents first. */
  private walk(builds: readonly DeclaredBuild[], problems: Problem[]): DeclaredBuild[] {
    const visited = new Set<DeclaredBuild>()
    const visit = (build: DeclaredBuild, descendants: readonly DeclaredBuild[]): void => {
      if (visited.has(build)) return
      const path = [...descendants, build]
      for (const { parents, place } of build.declarations) {
        for (const name of parents) {
          const parent = this.find(name)
          if (!parent) problems.push(this.unknownParent(name, place))
          else if (path.includes(parent)) problems.push(cycle(path.slice(path.indexOf(parent)), place))
          else visit(parent, path)
        }
      }
      visited.add(build)
    }
    for (const build of builds) visit(build, [])
    return [...visited]
  }

  private find(name: string): DeclaredBuild | undefined {
    const isFirstUnnamed = name === 'build0' && this.unnamedCount > 0
    return this.builds.get(name) ?? (isFirstUnnamed ? this.builds.get(DEFAULT_BUILD) : undefined)
  }

  private nextUnnamed(): string {
    const number = this.unnamedCount++
    return number === 0 ? DEFAULT_BUILD : `build${number}`
  }

  private unknownParent(name: string, place: Place): Problem {
    return errorAt(
      place,
      'unknown-parent',
      `There is no build '${name}' to extend.${didYouMean(name, this.builds.keys())}`,
    )
  }
}

function isAbstract({ declarations }: DeclaredBuild): boolean {
  return declarations.some((declaration) => declaration.isAbstract)
}

function cycle(builds: readonly DeclaredBuild[], place: Place): Problem {
  const chain = [...builds, builds[0]].map(({ name }) => `'${name}'`).join(' extends ')
  return errorAt(place, 'build-cycle', `A build cannot inherit from itself: ${chain}.`)
}
