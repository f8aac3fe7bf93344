import type { Annotation, Expression, Modified } from '../syntax/tree'
import { simpleNameOf } from './class-names'

/** Annotations that stand for several others. */
const COLLECTED: ReadonlyMap<string, readonly string[]> = new Map([
  ['Canonical', ['ToString', 'EqualsAndHashCode', 'TupleConstructor']],
  ['Immutable', ['ToString', 'EqualsAndHashCode', 'TupleConstructor', 'MapConstructor']],
])

/** The options of an annotation that changes a class. They are literals, so they are read without running code. */
export class AnnotationOptions {
  constructor(private readonly members: Annotation['members']) {}

  flag(name: string, otherwise = false): boolean {
    const value = this.expression(name)
    return value?.kind === 'constant' ? value.value === true : otherwise
  }

  text(name: string): string | undefined {
    const value = this.expression(name)
    return value?.kind === 'string' ? value.value : undefined
  }

  /** Names can be given as a list or as one string with commas. */
  names(name: string): string[] | undefined {
    const value = this.expression(name)
    if (value?.kind !== 'list') return this.text(name)?.split(/[\s,]+/)
    return value.items.flatMap((item) => (item.kind === 'string' ? [item.value] : []))
  }

  /** The name of a class, as it is written. */
  className(name: string): string | undefined {
    return dottedNameOf(this.expression(name))?.replace(/\.class$/, '')
  }

  expression(name: string): Expression | undefined {
    const value = this.members.find((member) => member.name === name)?.value
    return value?.kind === 'annotation' ? undefined : value
  }
}

function dottedNameOf(node: Expression | undefined): string | undefined {
  if (node?.kind === 'identifier') return node.name
  if (node?.kind !== 'property' || node.name.kind !== 'string') return undefined
  return `${dottedNameOf(node.target)}.${node.name.value}`
}

/** `undefined` when the declaration has no such annotation. */
export function annotationOf(declaration: Modified, simpleName: string): AnnotationOptions | undefined {
  const nameOf = ({ name }: Annotation): string => simpleNameOf(name.text)
  const own = declaration.annotations.filter((annotation) => nameOf(annotation) === simpleName)
  const collectors = declaration.annotations.filter((annotation) =>
    COLLECTED.get(nameOf(annotation))?.includes(simpleName),
  )
  const all = [...own, ...collectors]
  return all.length > 0 ? new AnnotationOptions(all.flatMap(({ members }) => members)) : undefined
}
