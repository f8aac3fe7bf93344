/** The members that Groovy adds to a class, by itself or because an annotation asks for them. */
import type { GroovyClass } from '../../runtime/groovy-class'
import type { Expression } from '../../syntax/tree'
import { annotationOf } from '../annotations'
import type { ClassAssembly, Pending } from '../class-assembly'
import { addAccessors } from './accessors'
import { addBuilder } from './builder'
import { addCategoryMethods } from './category'
import { addConstructors } from './constructors'
import { addConveniences } from './conveniences'
import { addValueMethods } from './value-methods'

/** The pieces of the user's source that generated members run. */
export interface SourcePieces {
  /** Compiles an expression to a function of `this`. */
  valueOf(expression: Expression, isStatic: boolean): Pending
  classNamed(name: string): GroovyClass
  readonly compactConstructor: Pending | undefined
}

export function addGeneratedMembers(assembly: ClassAssembly, pieces: SourcePieces): void {
  const { declaration } = assembly.definition
  const [builder, category] = ['Builder', 'Category'].map((name) => annotationOf(declaration, name))
  if (category) addCategoryMethods(assembly, pieces.classNamed(category.className('value') ?? 'Object'))
  // The setters of a builder take the place of the usual ones.
  if (builder) addBuilder(assembly, builder)
  addAccessors(assembly, pieces)
  if (!assembly.type.isInterface) addConstructors(assembly, pieces)
  addValueMethods(assembly)
  addConveniences(assembly)
}
