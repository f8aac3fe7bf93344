import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { GroovyClass, restoreUnfinishedMethods } from '../../server/src/groovy/runtime/groovy-class'

test('a class has all its methods, once, after a time-out has stopped their making', () => {
  const type = new GroovyClass('Slow', 'class')
  let isFirst = true
  type.addMethods(() => [{ name: 'a' }])
  type.addMethods(() => {
    const isEndless = isFirst
    for (isFirst = false; isEndless;);
    return [{ name: 'b' }]
  })
  expect(() => runInNewContext('type.methods', { type }, { timeout: 500 })).toThrow('timed out')
  restoreUnfinishedMethods()
  expect([...type.methods.values()].flat().map(({ name }) => name)).toEqual(['a', 'b'])
})
