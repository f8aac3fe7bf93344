/** Words for the names that certainly lead nowhere, with the codes that the same mistakes have in a run. */
import { nearNames } from '../../source/suggestions'
import { simpleNameOf } from '../compiler/class-names'
import { describeType } from './describe'
import { membersOf } from './members-of'
import { shapeOf, type Type } from './type'
import type { Reference, TypedProgram } from './typed-program'

export interface MissingName {
  readonly reference: Reference
  readonly code: 'unknown-name' | 'unknown-member'
  /** Without any "Did you mean". */
  readonly message: string
  /** What could have been meant, nearest first. */
  readonly near: readonly string[]
}

const QUALIFIED_CLASS = /^(?:javax?|groovy|org|com)(?:\.[a-z]\w*)+\.[A-Z]\w*/

export function missingNamesIn(typed: TypedProgram): MissingName[] {
  return typed.references.flatMap((reference): MissingName[] => {
    const { resolution, name, use } = reference
    if (resolution.kind !== 'missing') return []
    const { receiver } = resolution
    const namesIn = (type: Type): string[] => [
      ...membersOf(type).flatMap((member) => ((member.form === 'method') === (use === 'call') ? [member.name] : [])),
      ...(shapeOf(type)?.names() ?? []),
    ]
    if (receiver) {
      const subject = receiver.kind === 'static' ? `The class ${receiver.of.simpleName}` : describeType(receiver)
      const message = `${subject} has no ${use === 'call' ? 'method' : 'property'} '${name}'.`
      return [{ reference, code: 'unknown-member', message, near: nearNames(name, namesIn(receiver)) }]
    }
    const qualified = QUALIFIED_CLASS.exec(typed.file.text.slice(reference.span.start, reference.span.start + 200))?.[0]
    if (qualified) {
      return [{ reference, code: 'unknown-name', message: typed.classNames.describeUnknown(qualified), near: [] }]
    }
    const { locals, delegates, owners, variables } = typed.scopeAt(reference.span.end)
    const classes = /^\p{Lu}/u.test(name) ? typed.environment.classes.knownNames().map(simpleNameOf) : []
    const visible = [
      ...locals.map((local) => local.name),
      ...delegates.flatMap(namesIn),
      ...(variables?.names() ?? []),
      ...owners.flatMap(namesIn),
    ]
    const message = classes.includes(name)
      ? typed.classNames.describeUnknown(name)
      : `There is no ${use === 'call' ? 'method' : 'variable or property'} '${name}' here.`
    const near = classes.includes(name)
      ? []
      : nearNames(name, [...visible, ...classes.filter((each) => typed.classNames.find(each))])
    return [{ reference, code: 'unknown-name', message, near }]
  })
}
