import { declare, method, property } from '../../groovy/runtime/declare'
import { stringOf } from '../../groovy/runtime/display'
import { Thrown } from '../../groovy/runtime/exceptions'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import type { LogLevel } from '../project'
import { currentWorkspace } from '../workspace'

const LEVELS: readonly LogLevel[] = ['error', 'warn', 'info', 'debug', 'trace']

const LoggerClass = defineClass('org.slf4j.Logger', 'Writes to the log of the build.')

export const LOGGER: GroovyObject = { groovyClass: LoggerClass }

/** As in SLF4J: a `{}` that has no value stays, and an exception that has no `{}` is added at the end. */
function formatMessage(format: string, values: readonly Value[]): string {
  let used = 0
  const message = format.replace(/\\?\{\}/g, (marker) => {
    return marker === '{}' && used < values.length ? stringOf(values[used++]) : '{}'
  })
  const last = values.at(-1)
  return used < values.length && last instanceof Thrown ? `${message}\n${stringOf(last)}` : message
}

declare(LoggerClass, () =>
  LEVELS.flatMap((level) => [
    method(
      `void ${level}(Object message, Object... values)`,
      `Logs at the level ${level}. Each \`{}\` in the message stands for a value.`,
      (_self: Value, message: Value, values: Value[]) =>
        currentWorkspace().console.log(level, formatMessage(stringOf(message), values)),
    ),
    property(`boolean ${level}Enabled`, 'True, so that no page depends on how much is logged.', () => true),
  ]),
)
