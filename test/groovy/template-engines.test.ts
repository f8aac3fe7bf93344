import { expect, test } from 'vitest'
import { outputOf } from '../site/build-site'
import { problemsOfGroovy, runGroovy } from './run-groovy'

const IMPORTS = 'import groovy.text.Template\nimport groovy.text.SimpleTemplateEngine\n'

test('a class with a main method fills a template file with an object', () => {
  const script = `${IMPORTS}
    class Label {
      static void main(args) {
        def tree = new Tree(name: 'Ash', height: 21)
        Template template = new SimpleTemplateEngine().createTemplate(new File('label.tmpl'))
        println template.make([t: tree]).toString()
      }
    }`
  const files = {
    'label.tmpl': '<tree name="${t.name}" letters="${t.name.size()}"><%= t.height %></tree>',
    'buildSrc/Tree.groovy': 'class Tree { def name; def height }',
  }
  expect(runGroovy(script, files)).toBe('<tree name="Ash" letters="3">21</tree>\n')
})

test('what a template prints in a loop goes into its text', () => {
  const script = `${IMPORTS}print new SimpleTemplateEngine().createTemplate(new File('rows.tmpl')).make(rows: ['a', 'b'])`
  const files = { 'rows.tmpl': '<rows>\n<% rows.each { row ->\n  println """\\t<row id="${row}"/>"""\n}%></rows>' }
  expect(runGroovy(script, files)).toBe('<rows>\n\t<row id="a"/>\n\t<row id="b"/>\n</rows>')
})

test('a task writes a report from a template through a PrintWriter', () => {
  const output = outputOf({
    'ssgBuilds.groovy': 'build { taskFactories { register("report", Reports::new) { } } }',
    'report.tmpl': '<% names.each { %>[$it]<% } %>',
    'buildSrc/Reports.groovy': `${IMPORTS}
      class Reports implements TaskFactory {
        Result getTasks(spec) {
          def write = { tasks ->
            def report = new SimpleTemplateEngine().createTemplate(new File('report.tmpl')).make(names: ['x', 'y'])
            new File('build/report.txt').withPrintWriter { writer -> writer.println(report.toString()) }
            []
          }
          Result.of([[getName: { 'report' }, execute: write] as Task])
        }
      }`,
  })
  expect(output).toEqual({ 'build/report.txt': '[x][y]\n' })
})

test('a failure is placed in the template file', () => {
  const script = `${IMPORTS}new SimpleTemplateEngine().createTemplate(new File('a.tmpl')).make(name: 1).toString()`
  expect(problemsOfGroovy(script, { 'a.tmpl': 'Dear\n${nmae}' })).toEqual([
    "a.tmpl:2:3 There is no variable or property 'nmae' here. Did you mean 'name'? [unknown-name]",
  ])
})
