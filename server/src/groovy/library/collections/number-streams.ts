/** What IntStream, LongStream and DoubleStream have beyond other streams. */
import { castTo } from '../../runtime/conversion'
import { Primitive } from '../../runtime/core-classes'
import { declare, method, staticMethod, type Declaration } from '../../runtime/declare'
import { compare } from '../../runtime/ordering'
import { functionOf } from '../../runtime/proxies'
import type { Value } from '../../runtime/value'
import { functional } from './functions'
import { averageOf, NUMBER_KINDS, statisticsOf, sumOf } from './number-statistics'
import { OptionalClass, OptionalDoubleClass, optionalOf, type Optional } from './optional'
import { makeRange } from './range'
import { Stream, StreamClass, streamOf } from './stream'
import { sources } from './stream-sources'
import { flatMapped, map, mapped, producing } from './stream-steps'

for (const kind of NUMBER_KINDS) {
  const { name, primitive, stream } = kind
  const element = primitive.name
  const range = (from: Value, to: Value, excludesTo: boolean): Stream =>
    new Stream(compare(from, to) > 0 ? [] : makeRange(from, to, false, excludesTo), stream)
  const ranges = (): Declaration[] => [
    staticMethod(
      `${name}Stream range(${element} from, ${element} to)`,
      'The numbers up to just before `to`.',
      (from: Value, to: Value) => range(from, to, true),
    ),
    staticMethod(
      `${name}Stream rangeClosed(${element} from, ${element} to)`,
      'The numbers up to `to`.',
      (from: Value, to: Value) => range(from, to, false),
    ),
  ]
  declare(stream, () => [
    ...sources(stream, `${name}Stream`, element),
    ...(primitive === Primitive.double ? [] : ranges()),
    functional(`${name}Stream map({${element} -> ${element}} transform)`, 'What the code gives for each number.', map),
    functional(
      `${name}Stream flatMap({${element} -> ${name}Stream} transform)`,
      'All numbers of the streams that the code gives.',
      (self: Stream, transform: Value) => self.through((elements) => flatMapped(elements, functionOf(transform))),
    ),
    functional(
      `Stream<R> mapToObj({${element} -> R} transform)`,
      'The objects that the code gives.',
      (self: Stream, transform: Value) => map(self, transform, StreamClass),
    ),
    method(`Stream<${primitive.boxed?.simpleName}> boxed()`, 'The numbers as a stream of objects.', (self: Stream) =>
      streamOf(self.consume()),
    ),
    ...NUMBER_KINDS.slice(NUMBER_KINDS.indexOf(kind) + 1).map((wider) =>
      method(`${wider.name}Stream as${wider.name}Stream()`, 'The numbers, widened.', (self: Stream) =>
        self.through((elements) => mapped(elements, (number) => castTo(number, wider.primitive)), wider.stream),
      ),
    ),
    method(`${element} sum()`, 'The sum.', (self: Stream) => sumOf(self, primitive)),
    method('OptionalDouble average()', 'The average, if there are any numbers.', (self: Stream) =>
      optionalOf(averageOf(self), OptionalDoubleClass),
    ),
    method(`${name}SummaryStatistics summaryStatistics()`, 'The count, sum, extremes and average.', (self: Stream) =>
      statisticsOf(self, kind),
    ),
  ])
  declare(OptionalClass, () => [
    functional(
      `Optional${name} mapTo${name}({T -> Number} transform)`,
      'Holds the number that the code makes of the value.',
      ({ value }: Optional, transform: Value) =>
        optionalOf(value === null ? null : producing(stream, transform)(value), kind.optional),
    ),
  ])
}
