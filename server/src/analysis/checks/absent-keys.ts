/** When code may read a key that nothing sets. */
import type { Node } from '../../groovy/syntax/tree'
import { stringIn } from '../../groovy/types/literals'
import type { Subject } from '../../groovy/types/type'
import type { Reference } from '../../groovy/types/typed-program'
import type { CodeContext } from './check'

/** Whether the file, or any that it passes values on to, asks if the key is there. */
export function isKeyTested({ site, document }: CodeContext, { kind, owner }: Subject, key: string): boolean {
  const isSame = (origin: Subject): boolean => origin.kind === kind && (kind !== 'binding' || origin.owner === owner)
  for (const each of site.reachedFrom(document)) {
    if (site.testsIn(each).origins.some((origin) => origin.key === key && isSame(origin))) return true
  }
  return false
}

/** In `if (binding.image) { binding.imageWidth }` the second key is only missed once something sets the first. */
export function awaitsAbsentKey({ document, typed }: CodeContext, node: Node): boolean {
  const absent = typed.references.filter(isAbsent)
  const readsAbsent = ({ start, end }: Node): boolean =>
    absent.some(({ span }) => span.start >= start && span.end <= end)
  const isAbsentValue = (condition: Node): boolean =>
    condition.kind === 'identifier' &&
    (typed.typeOf(condition).origins ?? []).some(({ key }) => absent.some(({ name }) => name === key))
  for (let inner = node, outer = document.parentOf(node); outer; inner = outer, outer = document.parentOf(outer)) {
    const conditions = [conditionFor(inner, outer), ...guardsBefore(inner, outer)]
    if (conditions.some((each) => each && (readsAbsent(each) || isAbsentValue(each)))) return true
  }
  return false
}

function isAbsent({ resolution }: Reference): boolean {
  return resolution.kind === 'missing' || (resolution.kind === 'key' && !resolution.key && resolution.shape.isComplete)
}

/** The test that decides whether the branch runs, where it runs only with a value. */
function conditionFor(branch: Node, parent: Node): Node | undefined {
  if (parent.kind === 'binary') return parent.operator === '&&' && parent.right === branch ? parent.left : undefined
  if (parent.kind !== 'if' && parent.kind !== 'conditional') return undefined
  return branch === (asksForAbsence(parent.condition) ? parent.otherwise : parent.then) ? parent.condition : undefined
}

/** What earlier statements such as `if (!image) return` have asked for, before they left without it. */
function guardsBefore(statement: Node, parent: Node): Node[] {
  const statements: readonly Node[] = 'statements' in parent ? parent.statements : []
  return statements.flatMap((earlier) =>
    earlier.end <= statement.start && earlier.kind === 'if' && leaves(earlier.then)
      ? requiredBy(earlier.condition)
      : [],
  )
}

/** The values without which the condition holds. */
function requiredBy(condition: Node): Node[] {
  if (condition.kind === 'parenthesized') return requiredBy(condition.expression)
  // The `||` of EJS is read as `?:`.
  if (condition.kind === 'binary' && (condition.operator === '||' || condition.operator === '?:')) {
    return [...requiredBy(condition.left), ...requiredBy(condition.right)]
  }
  if (!asksForAbsence(condition)) return []
  if (condition.kind === 'unary') return [condition.operand]
  return [condition.kind === 'binary' ? condition.left : condition]
}

function leaves(statement: Node | undefined): boolean {
  if (statement?.kind === 'block') return leaves(statement.statements.at(-1))
  return statement?.kind === 'return' || statement?.kind === 'continue' || statement?.kind === 'break'
}

function asksForAbsence(condition: Node): boolean {
  if (condition.kind === 'unary') return condition.operator === '!' && !asksForAbsence(condition.operand)
  if (condition.kind === 'call' || condition.kind === 'property') {
    return /^(?:isEmpty|isBlank|empty|blank)$/.test(stringIn(condition.name) ?? '')
  }
  if (condition.kind !== 'binary' || condition.operator !== '==') return false
  return stringIn(condition.right) === '' || (condition.right.kind === 'constant' && condition.right.value === null)
}

/** In `render(image: frontMatter.image, caption: frontMatter.caption)`, the part's test of the first covers both. */
export function goesWithTestedKey(context: CodeContext, subject: Subject, node: Node): boolean {
  const { document, typed } = context
  const mapAround = (value: Node): Node | undefined => {
    const entry = document.parentOf(value)
    return entry?.kind === 'entry' ? document.parentOf(entry) : undefined
  }
  const map = mapAround(node)
  const others = map ? typed.references.filter((each) => isAbsent(each) && mapAround(each.node) === map) : []
  return others.some(({ name }) => isKeyTested(context, subject, name))
}
