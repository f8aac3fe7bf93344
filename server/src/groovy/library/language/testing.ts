/** GroovyTestCase, and what tests use of JUnit. */
import type { Closure } from '../../runtime/closure'
import { constructor, declare, staticMethod, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { areEqual } from '../../runtime/equality'
import { AssertionError, raise, ThrowableClass, type Thrown } from '../../runtime/exceptions'
import { asThrown } from '../../runtime/failure'
import type { GroovyClass } from '../../runtime/groovy-class'
import { instantiate } from '../../runtime/instantiation'
import { isNumber, toDouble } from '../../runtime/number'
import { builtInClass, defineAlias, defineClass } from '../../runtime/registry'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'

const AssertClass = defineClass('org.junit.Assert', 'The assertions of JUnit 4, whose message comes first.')
const AssertionsClass = defineClass(
  'org.junit.jupiter.api.Assertions',
  'The assertions of JUnit 5, whose message comes last.',
)
const GroovyAssertClass = defineClass('groovy.test.GroovyAssert', "JUnit's assertions, and Groovy's own.", {
  extends: AssertClass,
})
const TestCaseClass = defineClass('groovy.test.GroovyTestCase', 'A class whose `test…` methods are tests.', {
  extends: AssertClass,
})
defineAlias('groovy.util.GroovyTestCase', TestCaseClass)
defineAlias('junit.framework.TestCase', TestCaseClass)

const ANNOTATIONS = {
  'org.junit': 'Test Before After BeforeClass AfterClass Ignore',
  'org.junit.jupiter.api': 'Test BeforeEach AfterEach BeforeAll AfterAll Disabled DisplayName',
}
for (const [packageName, names] of Object.entries(ANNOTATIONS)) {
  for (const name of names.split(' ')) {
    defineClass(`${packageName}.${name}`, 'Read by `ssg test`.', { form: 'annotation' })
  }
}

/** Each gives what is wrong, or `false`. */
type Rule = (...values: Value[]) => string | false

const differ: Rule = (expected, actual) =>
  !areEqual(expected, actual) && `expected:<${stringOf(expected)}> but was:<${stringOf(actual)}>`

const RULES: readonly [name: string, parameters: string, documentation: string, rule: Rule][] = [
  ['assertEquals', 'Object expected, Object actual', 'Fails unless they are equal.', differ],
  ['assertArrayEquals', 'Object expected, Object actual', 'Fails unless their elements are equal.', differ],
  [
    'assertNotEquals',
    'Object first, Object second',
    'Fails if they are equal.',
    (a, b) => areEqual(a, b) && `Values should be different. Actual: ${stringOf(b)}`,
  ],
  [
    'assertSame',
    'Object expected, Object actual',
    'Fails unless they are one object.',
    (a, b) => a !== b && `expected same:<${stringOf(a)}> was not:<${stringOf(b)}>`,
  ],
  [
    'assertNotSame',
    'Object first, Object second',
    'Fails if they are one object.',
    (a, b) => a === b && 'expected not same',
  ],
  ['assertTrue', 'Object condition', 'Fails unless it is true.', (value) => !isTruthy(value) && 'expected true'],
  ['assertFalse', 'Object condition', 'Fails if it is true.', (value) => isTruthy(value) && 'expected false'],
  [
    'assertNull',
    'Object value',
    'Fails unless it is null.',
    (value) => value !== null && `expected null, but was:<${stringOf(value)}>`,
  ],
  ['assertNotNull', 'Object value', 'Fails if it is null.', (value) => value === null && 'expected not null'],
  [
    'assertEquals',
    'Number expected, Number actual, Number delta',
    'Fails unless they are that near.',
    (a, b, delta) =>
      isNumber(a) &&
      isNumber(b) &&
      isNumber(delta) &&
      Math.abs(toDouble(a) - toDouble(b)) > toDouble(delta) &&
      differ(a, b),
  ],
]

function assertions(isMessageFirst: boolean): Declaration[] {
  const check = (fault: string | false, message: Value = null): void => {
    if (fault) raise(AssertionError, message === null ? fault : `${stringOf(message)} ${fault}`)
  }
  return [
    staticMethod('void fail(String message = null)', 'Fails.', (message?: string) => raise(AssertionError, message)),
    staticMethod('T assertThrows(Class<T> type, {-> Object} code)', 'What the code throws.', failureOf),
    ...RULES.flatMap(([name, parameters, documentation, rule]) => [
      staticMethod(`void ${name}(${parameters})`, documentation, (...values: Value[]) => check(rule(...values))),
      isMessageFirst
        ? staticMethod(
            `void ${name}(String message, ${parameters})`,
            documentation,
            (message: Value, ...values: Value[]) => check(rule(...values), message),
          )
        : staticMethod(`void ${name}(${parameters}, String message)`, documentation, (...values: Value[]) =>
            check(rule(...values.slice(0, -1)), values.at(-1)),
          ),
    ]),
  ]
}

function runScript(code: string): void {
  invoke(instantiate(builtInClass('groovy.lang.GroovyShell') as GroovyClass, []), 'evaluate', [code])
}

function failureOf(type: GroovyClass = ThrowableClass, code: Closure | string): Thrown {
  try {
    if (typeof code === 'string') runScript(code)
    else code.call()
  } catch (error) {
    const thrown = asThrown(error)
    if (thrown.groovyClass.isSubtypeOf(type)) return thrown
    raise(AssertionError, `The code should have failed with ${type.name}, and failed with ${stringOf(thrown)}`)
  }
  return raise(AssertionError, `The code should have failed${type === ThrowableClass ? '' : ` with ${type.name}`}.`)
}

/** GroovyTestCase gives the message of the failure, and GroovyAssert the exception. */
function groovyAssertions(result: string, resultOf: (thrown: Thrown) => Value): Declaration[] {
  return [
    staticMethod('void assertScript(String script)', 'Runs the code, and fails if that does.', runScript),
    ...['{-> Object} code', 'String script'].map((code) =>
      staticMethod(
        `${result} shouldFail(Class type = Throwable, ${code})`,
        'Fails unless the code throws.',
        (type: GroovyClass | undefined, given: Closure | string) => resultOf(failureOf(type, given)),
      ),
    ),
  ]
}

declare(AssertClass, () => assertions(true))
declare(AssertionsClass, () => assertions(false))
declare(GroovyAssertClass, () => groovyAssertions('Throwable', (thrown) => thrown))
declare(TestCaseClass, () => [
  constructor('GroovyTestCase()', 'A test.', () => ({ groovyClass: TestCaseClass })),
  ...groovyAssertions('String', (thrown) => invoke(thrown, 'getMessage', [])),
  staticMethod('void setUp()', 'Runs before each test.', () => {}),
  staticMethod('void tearDown()', 'Runs after each test.', () => {}),
])
