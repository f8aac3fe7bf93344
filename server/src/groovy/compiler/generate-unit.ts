import type { Implementation } from '../runtime/members'
import { ClassAssembly } from './class-assembly'
import { emitClass } from './emit-classes'
import { Emitter } from './emitter'
import type { Unit } from './unit'

/** Turns the code of a linked file into JavaScript, and gives its classes their members. */
export function generateUnit(unit: Unit): void {
  const emitter = new Emitter(unit)
  try {
    let bodies: Implementation[][] = []
    const code = unit.definitions.map((definition, index) =>
      emitClass(emitter, new ClassAssembly(definition, (body) => bodies[index][body])),
    )
    if (unit.problems.length === 0) bodies = emitter.evaluate(`[${code.join(',\n')}]`) as Implementation[][]
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    unit.report({ start: 0, end: 0 }, 'too-deep', 'An expression in this file is too long to compile. Split it up.')
  }
}
