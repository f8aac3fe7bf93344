import { CharacterClass } from './core-classes'
import type { GroovyObject } from './value'

/** A Character. There is one instance for each, so `===` compares them. */
export class Char implements GroovyObject {
  private static readonly known = new Map<number, Char>()
  readonly groovyClass = CharacterClass
  readonly text: string

  private constructor(readonly code: number) {
    this.text = String.fromCharCode(code)
  }

  static of(code: number): Char {
    const unit = code & 0xffff
    let char = Char.known.get(unit)
    if (!char) Char.known.set(unit, (char = new Char(unit)))
    return char
  }
}
