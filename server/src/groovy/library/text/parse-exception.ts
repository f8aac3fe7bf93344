import { declare, property } from '../../runtime/declare'
import { defineException, ExceptionClass, Thrown } from '../../runtime/exceptions'

const ParseException = defineException('java.text.ParseException', ExceptionClass, 'A text does not fit a format.')

export function raiseUnparseable(kind: 'number' | 'date', text: string, offset: number): never {
  const thrown = new Thrown(ParseException, `Unparseable ${kind}: "${text}"`)
  thrown.details.set('errorOffset', offset)
  throw thrown
}

declare(ParseException, () => [
  property('int errorOffset', 'Where the text stops fitting.', (self: Thrown) => self.details.get('errorOffset') ?? 0),
])
