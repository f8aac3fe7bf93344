import { expect, test } from 'vitest'
import { checkMistake, script } from './parse-source'

const UNCLOSED_STRING = "This string is never closed. Add ' at its end."

test.each([
  ['a‹.›', "Expected a name after '.'.", 'a.'],
  ['a‹.›\ndef b = 1', "Expected a name after '.'.", 'a.; def b = 1'],
  ['def a ‹=›\ndef b', "Expected a value after '='.", 'def a = ∅; def b'],
  ['f‹(›a, \ng()', "This '(' is never closed. Add ')'.", 'f(a); g()'],
  ['f‹(›a,\n  b\ng()', "This '(' is never closed. Add ')'.", 'f(a, b); g()'],
  ['f(‹[›1, 2)\ng()', "This '[' is never closed. Add ']'.", 'f([1, 2]); g()'],
  ['[a: 1\n ‹b›: 2]', "Expected ',' or ']', but found 'b'.", "['a': 1, 'b': 2]"],
  ['a {\n  b ‹{›\n    c\n  d\n}\ne', "This '{' is never closed. Add '}'.", 'a({it -> b({it -> c}); d}); e'],
  [
    'class A {\n  def f() ‹{›\n    a\n  def g() {}\n}',
    "This '{' is never closed. Add '}'.",
    'class A {method f() {a}; method g() {}}',
  ],
  ['f(a)‹)›\ng()', "This ')' has nothing to close.", 'f(a); g()'],
  ["if (a == ‹'›b) {\n  c\n}\nd", UNCLOSED_STRING, "if ((a == 'b')) {c}; d"],
  ['a = ‹"""›b\nc', 'This string is never closed. Add """ at its end.', "(a = 'b'); c"],
  ['f {\n  a = "‹${›b."\n  c\n}', "This '${' is never closed. Add '}'.", 'f({it -> (a = "«b.»"); c})'],
  ['f(‹‘it is’›, 2)\ng()', `Curly quotes cannot enclose a string. Use ' or ".`, 'f(∅, 2); g()'],
  ["a ‹# it's b›\nc", "The character '#' cannot be used in code. A comment starts with '//'.", 'a; c'],
  ['‹import›\na = 1', "Expected the name of a class after 'import'.", 'import; (a = 1)'],
  ['switch (a) { ‹b›\n case 1: c }', "Expected 'case' or 'default', but found 'b'.", 'switch (a) {case 1: {c}}'],
])('reports %j once and reads on', (marked, message, tree) => checkMistake(marked, message, tree))

test.each([
  ['‹f()› = 1', 'Only a variable, a property or an element such as list[0] can be given a value.'],
  ['def ‹class› = 1', "'class' is a reserved word and cannot be used as a name."],
  ['a { ‹/*› b\n}', "This comment is never closed. Add '*/'."],
  ['a = ‹/›b', 'This string is never closed. Add / at its end.'],
  ['"costs ‹$›5"', "A name or '{' must follow '$'. For a dollar sign, write '\\$'."],
  ["'C:‹\\d›ir'", "'\\d' is not an escape. For a backslash, write '\\\\'."],
  ['a =‹\u00a0›1', 'The invisible character U+00A0 cannot be used in code. Delete it, or type a plain space.'],
  ['‹09›', 'A number that starts with 0 is octal and cannot hold 8 or 9. Remove the 0.'],
  ['‹1_›', "In a number, '_' can only stand between digits."],
  ['‹3000000000i›', 'This number is too large for its suffix.'],
  ['a + b ‹c›', "Did not expect 'c' here. To start another statement, put ';' or a line break before it."],
  ['a.each { b ‹=>› c }', "In Groovy, the arrow is '->'."],
  ['if (a) {} ‹elseif› (b) {}', "In Groovy, this is written 'else if'."],
  ['‹const› a = 1', "Groovy has no 'const'. Use 'final' or 'def'."],
  ['for (a ‹of› b) {}', "Expected 'in' or ';', but found 'of'."],
  ['[a: 1, ‹2›]', "Each entry of a map needs a key, as in 'key: value'."],
  ['[‹a.b›: 1]', 'Put this key in quotes, or in parentheses to compute it.'],
  ['f a: 1, ‹a›: 2', "The argument 'a' is given twice."],
  ['‹try› { a }', "This 'try' needs a 'catch' or a 'finally'."],
  ['switch (a) { default: b; ‹case› 1: c }', "Nothing can follow the 'default' of a switch."],
  ['switch (a) { case 1 -> b; ‹c› }', "Only one statement can follow '->'. Put several in '{ }'."],
  ['switch (a) { case 1 -> ‹return› b }', "A switch that gives a value uses 'yield', not 'return'."],
  ['a { def ‹f›() {} }', 'A method can only be at the top level of a file.'],
  ['def ‹f›()', "This method needs a body in '{ }'."],
  ['def f(‹A... a›, b) {}', "Only the last parameter can have '...'."],
  ['public ‹private› class A {}', "A declaration cannot be both 'public' and 'private'."],
  ['class A extends B, ‹C› {}', 'A class can extend only one class.'],
  ['class A { ‹b› = 1 }', "A field or a method needs 'def' or a type, and then a name."],
])('rejects %j', (marked, message) => checkMistake(marked, message))

test('the name that is not typed yet is right after its dot', () => {
  const [statement] = script('text.  \n').program.statements
  expect(statement).toMatchObject({ expression: { kind: 'property', name: { value: '', start: 5, end: 5 } } })
})

test.each(['f(a, ', 'list.each { item ->\n  '])('the cursor at the end of %j is inside the call', (source) => {
  expect(script(source).program.statements).toMatchObject([{ expression: { kind: 'call', end: source.length } }])
})
