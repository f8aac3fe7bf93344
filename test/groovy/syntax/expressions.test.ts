import { describe, test } from 'vitest'
import { checkTree } from './parse-source'

function check(topic: string, cases: [source: string, tree: string][]) {
  describe(topic, () => test.each(cases)('%j', (source, tree) => checkTree(source, tree)))
}

check('precedence', [
  ['a || b && c | d ^ e & f', '(a || (b && (c | (d ^ (e & f)))))'],
  ['a =~ b == c in d', '(a =~ (b == (c in d)))'],
  ['1..2 + 3 * 4', '(1 .. (2 + (3 * 4)))'],
  ['1<..<2 as List', '((1 <..< 2) as List)'],
  ['a as int * 2', '((a as int) * 2)'],
  ['a as int < 3', '((a as int) < 3)'],
  ['a >> b >>> c > d', '(((a >> b) >>> c) > d)'],
  ['-2 ** 2', '(-(2 ** 2))'],
  ['2 ** 3 ** -2', '((2 ** 3) ** -2)'],
  ['-1.abs()', '(-1.abs())'],
  ['!a instanceof B', '((!a) instanceof B)'],
  ['a !in b && c !instanceof D', '((a !in b) && (c !instanceof D))'],
  ['a ? b : c ?: d ? e : f', '(a ? b : (c ?: (d ? e : f)))'],
  ['a = b ?= c', '(a = (b ?:= c))'],
  ['(a, b) = c', '((a, b) = c)'],
  ['a-->0', '((a--) > 0)'],
])

check('line breaks', [
  ['a\n.b\n?.c\n*.d', 'a.b?.c*.d'],
  ['a\n? b\n: c', '(a ? b : c)'],
  ['a\n&& b\n* c', '(a && (b * c))'],
  ['a\n- b', 'a; (-b)'],
  ['(a\n- b)', '(a - b)'],
  ['f({ a\n-1 })', 'f({it -> a; -1})'],
  ['a\n[1]\n(b)', 'a; [1]; b'],
  ['a()\n{ b }', 'a({it -> b})'],
  ['a \\\n + b', '(a + b)'],
  ['a /*\n*/ b', 'a(b)'],
  ['#!/usr/bin/env groovy\na', 'a'],
])

check('calls without parentheses', [
  ['a b, c: 1', "a(b, 'c': 1)"],
  ['a b c d e', 'a(b).c(d).e'],
  ['a(1) b { c } d 2', 'a(1).b({it -> c}).d(2)'],
  ['x = a.b c', '(x = a.b(c))'],
  ['f(g 1)', 'f(g(1))'],
  ['a b c: 1', "a.b('c': 1)"],
  ['a [1]', 'a[1]'],
  ['a [1], 2', 'a([1], 2)'],
  ['x = a [1], 2', '(x = a([1], 2))'],
  ['(a (1), 2)', 'a(1, 2)'],
  ['def x = a (1), 2', 'def x = a(1, 2)'],
  ['def x = a(1), y', 'def x = a(1), y'],
  ['f(x = a(1), 2)', 'f((x = a(1)), 2)'],
  ['x = a(1) ?: new B<C, D>()', '(x = (a(1) ?: new B<C, D>()))'],
  ['x = a(1) as B<C, D>', '(x = (a(1) as B<C, D>))'],
  ['x = a(1).<B, C>d()', '(x = a(1).d())'],
  ['a -1', '(a - 1)'],
  ['a.b -1, 2', 'a.b(-1, 2)'],
  ['a (1) + 2', '(a(1) + 2)'],
  ['a { b }, 2', 'a({it -> b}, 2)'],
  ["link as: 'font', class: b", "link('as': 'font', 'class': b)"],
  ['a *: b', 'a(*: b)'],
  ['yield a', 'yield(a)'],
])

check('members and calls', [
  ['a.class.if.null', 'a.class.if.null'],
  [`a.'b c'."$d".(e)`, 'a.b c.("«d»").(e)'],
  [`'atom:link'(1); "$n"(2)`, 'atom:link(1); ("«n»")(2)'],
  ['f(1)(2) { a } { b }', 'f(1).call(2, {it -> a}, {it -> b})'],
  ['a.@b; a.&b; A::new', 'a.@b; a.&b; A.&new'],
  ['a??.b.c', 'a?.b?.c'],
  ['a?[1]; a[1, 2]; a[*b]', 'a?[1]; a[[1, 2]]; a[[*b]]'],
  ['a.<String>b()', 'a.b()'],
  ['String[].class; int', 'type String[].class; type int'],
  ['größe = 日本語', '(größe = 日本語)'],
])

check('casts', [
  ['(int) -a ** 2', '(((int) (-a)) ** 2)'],
  ['(List<List<A>>) a.b()', '((List<List<A>>) a.b())'],
  ['(List) []', '((List) [])'],
  ['(a) - 1', '(a - 1)'],
  ['(A).b', 'A.b'],
  ['(A)\nb', 'A; b'],
])

check('closures and lambdas', [
  ['x = { -> a }', '(x = {-> a})'],
  ['x = { Map<A, B> a,\n b = 1, int... c -> d }', '(x = {Map<A, B> a, b = 1, int ... c -> d})'],
  ['x = { a = 1; b }', '(x = {it -> (a = 1); b})'],
  ['f(a -> b, (int c, d) -> { e })', 'f({a -> b}, {int c, d -> e})'],
  ['x = { def f = (a, b) -> a }', '(x = {it -> def f = {a, b -> a}})'],
  ['{ a }', '{a}'],
  ['{ a }()', '{it -> a}.call()'],
])

check('collections and objects', [
  ['[[], [:], [1, *a,]]', '[[], [:], [1, *a]]'],
  ['[if: 1, true: 2, 3: 4, (a): 5, *: b]', "['if': 1, 'true': 2, 3: 4, a: 5, *: b]"],
  ['new a.B<>(1) { def f() {} }', 'new a.B(1) class {method f() {}}'],
  ['new A() { b 1 }', 'new A().call({it -> b(1)})'],
  ['a.new B(1)', 'new B(a, 1)'],
  ['new int[2][]', 'new int[][](2)'],
  ['new int[][] { { 1 }, { 2 } }', 'new int[][]() [[1], [2]]'],
])

check('numbers', [
  ['[0x1F, 0b11, 017, 1_000, 1L, 1G, 0xFFFFFFFFi]', '[31, 3, 15, 1000, 1L, 1G, -1]'],
  ['[2147483648, -2147483648, 9223372036854775808]', '[2147483648L, -2147483648, 9223372036854775808G]'],
  ['[1.50, .5, 1e3, 1f, 2.5d, 1.5G, -0.0]', '[1.50B, 0.5B, 1e3B, 1F, 2.5D, 1.5B, 0.0B]'],
  ['1..2; 1.e3', '(1 .. 2); 1.e3'],
])

check('strings', [
  [String.raw`'\t\s\"\\\$\101\u00e9'`, `'\t "\\$Aé'`],
  ["'a\\\r\nb'", "'ab'"],
  ["'''a\r\nb\rc'''", "'a\nb\rc'"],
  ['""""a""""', `'"a"'`],
  ['"$a.b. $c$d.1 $this"', '"«a.b». «c»«d».1 «this»"'],
  ['"${ "${ \'}\' }" }${}${ a b; c }${-> d}"', `"«"«'}'»"»«»«a(b); c»«{-> d}»"`],
  [String.raw`x = /a\/\d$/`, String.raw`(x = 'a/\d$')`],
  ['x = /$a\n/', '(x = "«a»\n")'],
  ['x = $/a$$b$/c/d$e/$', '(x = "a$b/c/d«e»")'],
  ['a / b / c', '((a / b) / c)'],
  ['a in /b/', "(a in 'b')"],
])
