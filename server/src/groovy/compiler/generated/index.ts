/** The members that Groovy adds to a class, by itself or because an annotation asks for them. */
import type { Expression } from '../../syntax/tree'
import type { ClassAssembly, Pending } from '../class-assembly'
import { addAccessors } from './accessors'
import { addConstructors } from './constructors'
import { addConveniences } from './conveniences'
import { addValueMethods } from './value-methods'

/** The pieces of the user's source that generated members run. */
export interface SourcePieces {
  /** Compiles an expression to a function of `this`. */
  valueOf(expression: Expression, isStatic: boolean): Pending
  readonly compactConstructor: Pending | undefined
}

export function addGeneratedMembers(assembly: ClassAssembly, pieces: SourcePieces): void {
  addAccessors(assembly, pieces)
  if (!assembly.type.isInterface) addConstructors(assembly, pieces)
  addValueMethods(assembly)
  addConveniences(assembly)
}
