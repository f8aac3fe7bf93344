/** The door to type inference. It runs no code, and works on broken trees. Where it does not know, it says unknown. */
import type { SourceFile } from '../../source/source-file'
import type { Unit } from '../compiler/unit'
import type { ParseResult } from '../syntax/parse'
import { inferClass } from './infer-classes'
import { ownersOf } from './infer-names'
import { inferStatements } from './infer-statements'
import { Inference } from './inference'
import { argumentsGivenIn, type GivenArguments } from './own-calls'
import { UNKNOWN, type Type } from './type'
import type { Environment, TypedProgram, VisibleNames } from './typed-program'
import { userClassOf, type UserClass } from './user-declarations'

export function inferTypes(file: SourceFile, parsed: ParseResult, environment: Environment): TypedProgram {
  const { classes, baseClass } = environment
  const { program } = parsed
  const unit = classes.unitFor(file, parsed, { role: 'script', baseClass })
  const users = unit.definitions.flatMap(({ type }) => userClassOf(type) ?? [])
  // A file of the class path that declares nothing has no class to stand in.
  if (users.length === 0) return inferTypes(file, { ...parsed, program: { ...program } }, environment)
  const firstPass = inferUnit(unit, environment, users)
  const given = argumentsGivenIn(firstPass)
  const inference = given.size > 0 ? inferUnit(unit, environment, users, given) : firstPass
  // The type of `int a, b` is read once for each variable.
  const distinct = new Map(
    inference.references.map((each) => [`${each.span.start} ${each.span.end} ${each.use}`, each]),
  )
  const problems = new Map(unit.problems.map((each) => [`${each.place.span.start} ${each.message}`, each]))
  return {
    file,
    program,
    environment,
    classNames: unit.names,
    classProblems: [...problems.values()],
    references: [...distinct.values()].sort((a, b) => a.span.start - b.span.start),
    calls: inference.calls,
    typeOf: (expression) => inference.types.get(expression) ?? UNKNOWN,
    scopeAt: (offset) => namesAt(inference, offset),
  }
}

function inferUnit(
  unit: Unit,
  environment: Environment,
  users: readonly UserClass[],
  given?: GivenArguments,
): Inference {
  const outermost = users[users.length - 1]
  const inference = new Inference(unit, environment, outermost, given)
  for (const declaration of unit.program.imports) {
    const { name, isStatic, isStar } = declaration
    const length = isStatic && !isStar ? name.text.lastIndexOf('.') : name.text.length
    inference.noteClass(declaration, { text: name.text.slice(0, length), start: name.start, end: name.start + length })
  }
  const inferScript = (): Type => inferStatements(inference, outermost.definition.statements ?? [])
  const { delegate } = environment
  if (delegate) inference.within(unit.program, { closure: { delegate, isOpen: true } }, inferScript)
  else inferScript()
  for (const user of users) inferClass(inference, user)
  return inference
}

function namesAt({ scopes, bindings, environment }: Inference, offset: number): VisibleNames {
  const around = scopes.filter(({ span }) => span.start < offset && offset <= span.end)
  const scope = around.reduce((inner, each) => (each.span.start >= inner.span.start ? each : inner), scopes[0])
  const declared = scope.chain.flatMap(({ locals }) =>
    [...locals.values()].filter(({ span }) => span.end <= offset).reverse(),
  )
  const locals = [...declared, ...(scope.isInScript ? bindings.values() : [])]
  return {
    locals: locals.filter((local) => locals.find(({ name }) => name === local.name) === local),
    delegates: scope.closures.flatMap(({ delegate }) => delegate ?? []),
    owners: ownersOf(scope),
    variables: scope.isInScript ? environment.variables : undefined,
  }
}
