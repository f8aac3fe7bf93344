/** Pieces of syntax that open, close or continue something, from which tests make broken sources. */
export const FRAGMENTS = [
  ...'(){}[]\'"/\\$.,:;?<>=-@* \n\ra1“',
  ...['${', '<%', '%>', '<%=', '<%--', '->', '"""', '/*', '$/', '[]', 'A<', 'A.'],
  ...['def', 'case', 'class', 'new', 'if', 'else', 'switch', 'static', 'import', 'a', 'A'].map((word) => `${word} `),
]
