import { expect, test } from 'vitest'
import { folderWith } from '../temporary-folder'
import { ssg } from './ssg'

const run = (files, line = 'test') => ssg(folderWith({ 'ssgBuilds.groovy': '', ...files }), line)

test('runs scripts, test cases and annotated methods, and passes over helpers', () => {
  const { status, stdout } = run({
    'test/script.groovy': 'assert Helper.one() == 1',
    'test/Helper.groovy': 'class Helper { static one() { 1 } }',
    'test/spec/CaseTest.groovy': `package spec
      class CaseTest extends GroovyTestCase {
        def log = []
        void setUp() { super.setUp(); log << 1 }
        void testSetUp() { assertEquals([1], log); assertEquals('why', 1, 1L); assertEquals(0.3, 0.31, 0.1) }
        void testScript() { assertScript 'assert 1' }
        void testFailure() { assert shouldFail(ArithmeticException) { 1 / 0 } == 'Division by zero'; shouldFail 'nope' }
      }`,
    'test/Annotated.groovy': `import org.junit.*
      import static groovy.test.GroovyAssert.*
      class Annotated {
        int n
        @Before void prepare() { n = 1 }
        @Test void counts() { assertTrue(n == 1); assert shouldFail { throw new Exception('a') }.message == 'a' }
        @Test(expected = IOException) void fails() { throw new IOException() }
        @Ignore @Test void later() { assert false }
      }`,
  })
  expect([status, stdout.split('\n').at(-2)]).toEqual([0, '6 passed, 0 failed, 1 skipped'])
})

test.each([
  ['assertEquals(1, 2)', 'expected:<1> but was:<2>'],
  ['shouldFail { 1 }', 'should have failed'],
  ['shouldFail(IOException) { 1 / 0 }', 'failed with java.lang.ArithmeticException'],
  ["assertScript '''def a = 1; assert a == 2'''", 'assert a == 2'],
  ['nope()', 'nope'],
  ['1 +', 'syntax-error'],
])('%s fails at its line', (code, words) => {
  const { status, stdout } = run({
    'test/ATest.groovy': `class ATest extends GroovyTestCase {\n  void testA() {\n    ${code} }\n}`,
  })
  expect(status).toBe(1)
  expect(stdout).toMatch(/^test\/ATest.groovy:3:\d+: error/m)
  expect(stdout).toContain(words)
})

test('a name chooses tests', () => {
  const files = { 'test/a.groovy': 'assert true', 'test/b.groovy': 'assert false' }
  expect(['test a.groovy', 'test b.groovy', 'test c.groovy'].map((line) => run(files, line).status)).toEqual([0, 1, 2])
})

test('--strict refuses a Groovy block that comes from no test', () => {
  const block = (code, style = 'source') => `[${style},groovy]\n----\n${code}\n----\n\n`
  const files = {
    'test/a.groovy': 'assert true',
    'texts/a.adoc': block('include::test/a.groovy[]') + block('println 1') + block('println 2', 'source%untested'),
    'texts/b.md': '```groovy untested\n1\n```\n\n```groovy\n2\n```\n',
  }
  expect(run(files).status).toBe(0)
  const { status, stdout } = run(files, 'test --strict')
  expect([status, stdout.match(/^texts\S+/gm)]).toEqual([1, ['texts/a.adoc:8:1:', 'texts/b.md:5:1:']])
})
