import { describe, expect, test } from 'vitest'
import { checkTree, script } from './parse-source'

describe.each<[string, [source: string, tree: string][]]>([
  [
    'a declaration or a call',
    [
      ['String a, b = 1', 'def String a, String b = 1'],
      ['a b', 'a(b)'],
      ['a B', 'a(B)'],
      ['a b = 1', 'def a b = 1'],
      ['a.b.C d', 'def a.b.C d'],
      ['A.b c', 'A.b(c)'],
      ['A b, c: 1', "A(b, 'c': 1)"],
      ['A in b', '(A in b)'],
      ['Map<A, List<? extends B>>[] c', 'def Map<A, List<B>>[] c'],
      ['@Field final a = b c', '@Field() final def a = b(c)'],
      ['var (a, int b) = c', 'def (a, int b) = c'],
      ['def in = 1, trait = 2; var = record', 'def in = 1, trait = 2; (var = record)'],
      ['A b(c) { d }', 'method A b(c) {d}'],
      ['a b(c) { d }', 'a(b(c, {it -> d}))'],
    ],
  ],
  [
    'control flow',
    [
      ['if (a) b; else if (c) { d }\nelse e', 'if (a) b else if (c) {d} else e'],
      ['if (a) if (b) c else d', 'if (a) if (b) c else d'],
      ['for (final A a : b) c', 'for (A a in b) c'],
      ['for (int i = 0, j; i < j; i++, j--);', 'for (def int i = 0, int j; (i < j); (i++), (j--)) {}'],
      ['a: while (b) { continue a }', 'a: while (b) {continue a}'],
      ['do { break }\nwhile (a)', 'do-while (a) {break}'],
      ['return\na', 'return; a'],
      ['assert a, b; throw c', 'assert a : b; throw c'],
      ['synchronized (a) { b }', '{b}'],
      ['try (def a = b\n c) {} finally {}', 'try (def a = b; c) {} finally {}'],
      ['try {} catch (A | B e) {} catch (e) {}', 'try {} catch (A | B e) {} catch (e) {}'],
    ],
  ],
  [
    'switch',
    [
      [
        'switch (a) { case 1: case b ? c : d: e; default: f }',
        'switch (a) {case 1: {}; case (b ? c : d): {e}; case default: {f}}',
      ],
      ['switch (a) { case 1: yield b }', 'switch (a) {case 1: {yield(b)}}'],
      ['x = switch (a) { case 1: yield b }', '(x = switchExpression (a) {case 1: {yield b}})'],
      ['switch (a) { case b, f(c) -> { d; e } }', 'switchExpression (a) {case b, f(c) -> {d; e}}'],
      [
        'switch (a) { case 1: yield b; case 2, 3: yield c }',
        'switchExpression (a) {case 1: {yield b}; case 2, 3: {yield c}}',
      ],
    ],
  ],
  [
    'declarations',
    [
      ['package a.b\nimport c.*; import static d.E.f as g', 'package a.b; import c *; import static d.E.f g'],
      ["def 'a b'(c = 1, String... d) throws E\n{}", 'method a b(c = 1, String ... d) {}'],
      ['static <T extends A & B> T f() {}', 'static method <T extends A> T f() {}'],
      [
        '@A(1) @B(c = @D) class E<T> extends F<T> implements G, H {}',
        '@A(value = 1) @B(c = @D()) class E<T> extends F<T> implements G, H {}',
      ],
      [
        'class A { A() { this(1) }\n static { b }\n private int c, d = 1; class E {} }',
        'class A {constructor A() {this.call(1)}; static initializer {b}; private field int c; private field int d = 1; class E {}}',
      ],
      [
        'interface A extends B { def f()\n default g() {} }',
        'interface A implements B {method f(); default method g() {}}',
      ],
      [
        'enum A { B(1) { def f() {} }, C,\n int d; A(e) {} }',
        'enum A {B(1) class {method f() {}}; C(); field int d; constructor A(e) {}}',
      ],
      ['record A(int b) { A { c } }', 'record A (int b) {compactConstructor A() {c}}'],
      ['sealed trait A permits B {}', 'sealed trait A {}'],
      ["@interface A { String b() default 'c' }", 'annotation A {method String b()}'],
    ],
  ],
])('%s', (_, cases) => {
  test.each(cases)('%j', (source, tree) => checkTree(source, tree))
})

test('a documentation comment belongs to the declaration after it', () => {
  const { program } = script('/**\n * One.\n *\n * Two.\n */\n@A def f() {}\n/* Not this. */\ndef g() {} // Nor this.')
  expect(program.methods.map((method) => method.documentation)).toEqual(['One.\n\nTwo.', undefined])
  expect(program.comments).toHaveLength(3)
})
