/** `modelTypes = { List<Person> people }` in a markup template, which has its uses checked before it renders. */
import { errorAt, type Problem } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import type { ClassLoader } from '../compiler/class-loader'
import type { GroovyClass } from '../runtime/groovy-class'
import { currentHost } from '../runtime/host'
import { parseGroovy, type ParseResult } from '../syntax/parse'
import type { Program, Variable } from '../syntax/tree'
import { ClassIndex, readClassPath } from './class-index'
import { inferTypes } from './infer'
import { valueAssignedTo } from './literals'
import { missingNamesIn } from './missing-names'
import { shapeWith } from './shapes'
import { UNKNOWN, type Key, type Type } from './type'
import { typeWritten, userClassOf } from './user-declarations'

interface ModelTypesOptions {
  readonly loader: ClassLoader
  readonly baseClass: GroovyClass
  /** The text of the type of each variable, beside what the template declares. */
  readonly given?: ReadonlyMap<string, string>
}

const indexes = new WeakMap<ClassLoader, ClassIndex>()

/** The variables of the template's `modelTypes`; `undefined` when it has none. */
export function modelTypesIn({ statements }: Program): Variable[] | undefined {
  for (const statement of statements) {
    const value = valueAssignedTo('modelTypes', statement)
    if (value?.kind !== 'closure') continue
    return value.statements.flatMap((each) => (each.kind === 'declaration' ? each.variables : []))
  }
  return undefined
}

/** A declared variable has the members of its type and no others, as in static Groovy. */
export function declaredModel(
  file: SourceFile,
  parsed: ParseResult,
  classes: ClassIndex,
  variables: readonly Variable[],
): Key[] {
  const { scriptClass } = classes.unitFor(file, parsed, { role: 'script' })
  const user = scriptClass && userClassOf(scriptClass)
  return variables.map(({ name, type }) => ({
    name: name.text,
    type: user ? exactly(typeWritten(type, user)) : UNKNOWN,
    places: [file.at(name)],
    samples: [],
  }))
}

function exactly(type: Type): Type {
  return type.kind === 'instance' ? { ...type, isExact: true, typeArguments: type.typeArguments.map(exactly) } : type
}

/** Call it inside `GroovyEngine.run`. A template that declares no types costs one look at its top-level statements. */
export function checkModelTypes(
  file: SourceFile,
  parsed: ParseResult,
  { loader, baseClass, given }: ModelTypesOptions,
): Problem[] {
  const declared = modelTypesIn(parsed.program)
  if ((!declared && !given?.size) || parsed.problems.length > 0) return []
  const classes =
    indexes.get(loader) ??
    new ClassIndex(readClassPath(currentHost().fileSystem, loader.classPath), loader.defaultImports)
  indexes.set(loader, classes)
  const model = declaredModel(file, parsed, classes, [...variablesFor(given), ...(declared ?? [])])
  const typed = inferTypes(file, parsed, {
    classes,
    variables: shapeWith(model, false),
    baseClass: classes.load(baseClass.name),
    isBuilder: true,
    trustsDeclarations: true,
  })
  const missing = missingNamesIn(typed).filter(({ code }) => code === 'unknown-member')
  return [
    ...typed.classProblems,
    ...missing.map(({ reference, code, message, near }) =>
      errorAt(file.at(reference.span), code, message + didYouMean(reference.name, near)),
    ),
  ]
}

function variablesFor(given: ModelTypesOptions['given']): Variable[] {
  const declarations = Array.from(given ?? [], ([name, type]) => `${type} ${name}`)
  return modelTypesIn(parseGroovy(new SourceFile('', `modelTypes = {\n${declarations.join('\n')}\n}`)).program) ?? []
}
