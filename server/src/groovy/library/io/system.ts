/** System, and clear errors for the parts of Java that reach beyond the project. */
import { GroovyMap } from '../../runtime/collections'
import { ListClass, StringClass } from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod, staticProperty } from '../../runtime/declare'
import { identityHashOf } from '../../runtime/equality'
import { IndexOutOfBoundsException, raise, raiseUnavailable } from '../../runtime/exceptions'
import { currentEnvironment, currentHost } from '../../runtime/host'
import { defineClass } from '../../runtime/registry'
import { withClass, type Value } from '../../runtime/value'
import { currentMillis } from '../time/clock'
import { decode, ForwardingOutput } from './streams'
import { PrintStreamClass } from './writers'

const SystemClass = defineClass('java.lang.System', 'The console, the clock and the environment.')

/** @param action what code cannot do, such as `start threads` */
function consoleStream(print: (text: string) => void): Value {
  const target = { write: (bytes: Uint8Array): void => print(decode(bytes)), flush: (): void => {} }
  return withClass(new ForwardingOutput(target), PrintStreamClass)
}

function environmentVariables(): GroovyMap {
  currentHost().noteUnrepeatable()
  return new GroovyMap(Object.entries(process.env).map(([name, value]) => [name, value ?? '']))
}

function systemProperties(): GroovyMap {
  currentHost().noteUnrepeatable()
  const defaults = {
    'user.dir': currentHost().root,
    'user.language': 'en',
    'user.country': 'US',
    'user.timezone': 'UTC',
    'file.encoding': 'UTF-8',
    'file.separator': '/',
    'path.separator': ':',
    'line.separator': '\n',
  }
  return new GroovyMap([...Object.entries(defaults), ...currentEnvironment().systemProperties])
}

const SYSTEM_NAMES: Partial<Record<string, string>> = { win32: 'Windows', darwin: 'Mac OS X' }

function machineProperty(name: string): Value | undefined {
  const variable = (unix: string, windows: string): Value | undefined =>
    environmentVariables().get(process.platform === 'win32' ? windows : unix)
  if (name === 'user.home') return variable('HOME', 'USERPROFILE')
  if (name === 'user.name') return variable('USER', 'USERNAME')
  return name === 'os.name' ? (SYSTEM_NAMES[process.platform] ?? 'Linux') : undefined
}

function changeProperty(name: string, value?: string): Value {
  const previous = systemProperties().lookUp(name)
  if (value === undefined) currentEnvironment().systemProperties.delete(name)
  else currentEnvironment().systemProperties.set(name, value)
  return previous
}

function copyArray(source: Value[], sourceStart: number, target: Value[], targetStart: number, length: number): void {
  const isInside =
    Math.min(sourceStart, targetStart, length) >= 0 &&
    sourceStart + length <= source.length &&
    targetStart + length <= target.length
  if (!isInside) raise(IndexOutOfBoundsException, 'arraycopy: the range is out of bounds')
  source.slice(sourceStart, sourceStart + length).forEach((element, index) => (target[targetStart + index] = element))
}

declare(SystemClass, () => {
  const standardOutput = consoleStream((text) => currentHost().print(text))
  const standardError = consoleStream((text) => currentHost().printError(text))
  return [
    staticProperty('PrintStream out', 'Standard output.', () => standardOutput),
    staticProperty('PrintStream err', 'Standard error.', () => standardError),
    staticProperty('Map<String, String> env', 'The environment variables.', environmentVariables),
    staticProperty('Map<String, String> properties', 'A copy of the system properties.', systemProperties),
    staticMethod('Map<String, String> getenv()', 'The environment variables.', environmentVariables),
    staticMethod('String getenv(String name)', 'An environment variable, or null.', (name: string) =>
      environmentVariables().lookUp(name),
    ),
    staticMethod(
      'String getProperty(String name, String? fallback = null)',
      'A system property.',
      (name: string, fallback?: Value) => systemProperties().get(name) ?? machineProperty(name) ?? fallback ?? null,
    ),
    staticMethod(
      'String setProperty(String name, String value)',
      'Sets a system property and gives the former value.',
      changeProperty,
    ),
    staticMethod('String clearProperty(String name)', 'Removes a system property and gives its value.', changeProperty),
    staticMethod('String lineSeparator()', 'A line feed, on every system.', () => '\n'),
    staticMethod('long currentTimeMillis()', 'The milliseconds since 1970.', () => BigInt(currentMillis())),
    staticMethod('long currentTimeSeconds()', 'The seconds since 1970.', () => BigInt(currentMillis()) / 1000n),
    staticMethod('long nanoTime()', 'A count of nanoseconds, for measuring.', () => {
      currentHost().noteUnrepeatable()
      return process.hrtime.bigint()
    }),
    staticMethod('int identityHashCode(Object value)', 'The hash code that Object would give.', identityHashOf),
    staticMethod(
      'void arraycopy(Object source, int sourceStart, Object target, int targetStart, int length)',
      'Copies elements between arrays.',
      copyArray,
    ),
    staticMethod('void exit(int status)', 'Not available: throw an exception to stop a build.', () =>
      raiseUnavailable('end the process with System.exit()'),
    ),
  ]
})

declare(defineClass('groovy.lang.GroovySystem', 'Facts about Groovy.'), () => [
  staticProperty('String version', 'The version of Groovy whose behaviour is followed.', () => '4.0.26'),
  staticProperty('String shortVersion', 'The version without its last number.', () => '4.0'),
])

const noProcesses = (): never => raiseUnavailable('start other programs')
const noThreads = (): never => raiseUnavailable('start threads')
const UNAVAILABLE = 'Not available: code starts no programs or threads.'

for (const command of [StringClass, ListClass]) {
  declare(command, () => [method('Object execute(Object... settings)', UNAVAILABLE, noProcesses)])
}
declare(defineClass('java.lang.ProcessBuilder', UNAVAILABLE), () => [
  constructor('ProcessBuilder(Object... command)', UNAVAILABLE, noProcesses),
])
declare(defineClass('java.lang.Runtime', UNAVAILABLE), () => [
  staticProperty('Runtime runtime', UNAVAILABLE, noProcesses),
])
declare(defineClass('java.lang.Thread', UNAVAILABLE), () => [
  constructor('Thread(Object... arguments)', UNAVAILABLE, noThreads),
  staticMethod('Thread start(Object... arguments)', UNAVAILABLE, noThreads),
  staticMethod('Thread startDaemon(Object... arguments)', UNAVAILABLE, noThreads),
])
