import { declare, method, staticMethod } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { Thrown } from '../../runtime/exceptions'
import { GroovyClass } from '../../runtime/groovy-class'
import { currentHost, type LogLevel } from '../../runtime/host'
import { defineAlias, defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'

const LoggerClass = defineClass('org.slf4j.Logger', 'Writes to the log of the build.')
const LoggerFactoryClass = defineClass('org.slf4j.LoggerFactory', 'Makes loggers.')
defineAlias('java.util.logging.Logger', LoggerClass)

export class Logger implements GroovyObject {
  readonly groovyClass: GroovyClass = LoggerClass

  constructor(readonly name: string) {}
}

/** SLF4J's methods, and those of java.util.logging that differ. */
const LEVELS: Record<string, LogLevel> = {
  error: 'error',
  warn: 'warn',
  info: 'info',
  debug: 'debug',
  trace: 'trace',
  severe: 'error',
  warning: 'warn',
  fine: 'debug',
}

const getLogger = staticMethod(
  'Logger getLogger(Object name)',
  'The logger for a name or a class.',
  (name: Value) => new Logger(name instanceof GroovyClass ? name.name : stringOf(name)),
)

declare(LoggerFactoryClass, () => [getLogger])

declare(LoggerClass, () => [
  getLogger,
  method('String getName()', 'What it was made for.', (self: Logger) => self.name),
  ...Object.entries(LEVELS).map(([name, level]) =>
    method(
      `void ${name}(Object message, Object... values)`,
      `Logs at the level ${level}. Each {} in the message takes a value.`,
      (_self: Logger, message: Value, values: Value[]) => currentHost().log(level, fillIn(stringOf(message), values)),
    ),
  ),
  ...['Error', 'Warn', 'Info', 'Debug', 'Trace'].map((level) =>
    method(`boolean is${level}Enabled()`, 'True, so that no page depends on how much is logged.', () => true),
  ),
])

/** As in SLF4J: a `{}` that has no value stays, and an exception that has no `{}` is added at the end. */
function fillIn(message: string, values: readonly Value[]): string {
  let used = 0
  const filled = message.replace(/\\?\{\}/g, (marker) =>
    marker === '{}' && used < values.length ? stringOf(values[used++]) : '{}',
  )
  const last = values.at(-1)
  return used < values.length && last instanceof Thrown ? `${filled}\n${stringOf(last)}` : filled
}
